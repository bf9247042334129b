/** What all sweeps share, whichever family they enumerate. */
@NullMarked
package egx.driver.sweep;

import org.jspecify.annotations.NullMarked;
