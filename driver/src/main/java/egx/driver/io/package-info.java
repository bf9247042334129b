/** The terminal, text and threads, and how a failure is put into words. */
@NullMarked
package egx.driver.io;

import org.jspecify.annotations.NullMarked;
