/** What each format version contains, and the manifests of the old ones. It may use the tables. */
@NullMarked
package egx.results.legacy;

import org.jspecify.annotations.NullMarked;
