/** The checks of egx verify. */
@NullMarked
package egx.driver.verify;

import org.jspecify.annotations.NullMarked;
