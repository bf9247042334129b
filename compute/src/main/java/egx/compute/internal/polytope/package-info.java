/** Cones, their faces and their triangulations. */
@NullMarked
package egx.compute.internal.polytope;

import org.jspecify.annotations.NullMarked;
