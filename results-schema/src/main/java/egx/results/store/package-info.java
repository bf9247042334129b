/** Local and Hadoop files, with checksums and locks. It may use no other package of egx. */
@NullMarked
package egx.results.store;

import org.jspecify.annotations.NullMarked;
