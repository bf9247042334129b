/**
 * Multigraded Betti numbers of a semigroup ring over a polynomial ring on some of its generators.
 */
@NullMarked
package egx.compute.internal.resolution;

import org.jspecify.annotations.NullMarked;
