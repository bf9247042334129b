/** Toric ideals through binomial Gröbner bases. */
@NullMarked
package egx.compute.internal.toric;

import org.jspecify.annotations.NullMarked;
