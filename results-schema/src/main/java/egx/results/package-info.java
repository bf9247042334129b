/**
 * A run on disk: its manifest, its work units and its commit protocol. Internal; docs/tables.md has
 * the format.
 */
@NullMarked
package egx.results;

import org.jspecify.annotations.NullMarked;
