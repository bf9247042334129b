/** A search by seeded chains of small changes. */
@NullMarked
package egx.driver.subject.hunt;

import org.jspecify.annotations.NullMarked;
