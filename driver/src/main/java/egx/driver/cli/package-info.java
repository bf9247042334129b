/** The command line, and the commands of no single family. It may use every other package. */
@NullMarked
package egx.driver.cli;

import org.jspecify.annotations.NullMarked;
