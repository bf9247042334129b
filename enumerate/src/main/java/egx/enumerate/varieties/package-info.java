/** The toric varieties of one dimension up to a degree, from the forest of lattice polytopes. */
@NullMarked
package egx.enumerate.varieties;

import org.jspecify.annotations.NullMarked;
