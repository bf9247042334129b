/** The files and folders that a user names, on this machine or on a cluster. */
@NullMarked
package egx.driver.storage;

import org.jspecify.annotations.NullMarked;
