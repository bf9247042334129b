/** The commands and their options. */
@NullMarked
package egx.driver.cli;

import org.jspecify.annotations.NullMarked;
