/** The decomposition of K[B] over K[A]: Algorithm 1 of Böhm, Eisenbud and Nitsche. */
@NullMarked
package egx.compute.internal.decomposition;

import org.jspecify.annotations.NullMarked;
