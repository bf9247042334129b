/** One process that runs many commands for another program. See "The protocol" in packages.md. */
@NullMarked
package egx.driver.serve;

import org.jspecify.annotations.NullMarked;
