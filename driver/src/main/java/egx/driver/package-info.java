/** The entry point, and what every command shares. Internal: the commands are the interface. */
@NullMarked
package egx.driver;

import org.jspecify.annotations.NullMarked;
