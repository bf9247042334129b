/** Semigroups as input for other systems. */
@NullMarked
package egx.driver.export;

import org.jspecify.annotations.NullMarked;
