/**
 * The public API of egx: start at {@link egx.compute.AffineSemigroup}. Packages below this one are
 * internal.
 */
@NullMarked
package egx.compute;

import org.jspecify.annotations.NullMarked;
