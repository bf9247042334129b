/** A user's own list of semigroups, of any length. */
@NullMarked
package egx.driver.subject.batch;

import org.jspecify.annotations.NullMarked;
