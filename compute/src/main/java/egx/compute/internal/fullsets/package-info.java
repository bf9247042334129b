/** The forest of full sets, of every dimension. See "Every dimension" in method.md. */
@NullMarked
package egx.compute.internal.fullsets;

import org.jspecify.annotations.NullMarked;
