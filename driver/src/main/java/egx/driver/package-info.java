/** The entry point. Internal, like all below it: the commands are the interface. */
@NullMarked
package egx.driver;

import org.jspecify.annotations.NullMarked;
