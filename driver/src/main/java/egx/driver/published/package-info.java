/** The results that ship with egx, in notebooks/data. */
@NullMarked
package egx.driver.published;

import org.jspecify.annotations.NullMarked;
