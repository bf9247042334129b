/** Folders on the local disk or on a Hadoop file system. */
@NullMarked
package egx.results.store;

import org.jspecify.annotations.NullMarked;
