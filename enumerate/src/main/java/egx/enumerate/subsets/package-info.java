/** The subsets of one hull up to its symmetry, listed one by one or settled by intervals. */
@NullMarked
package egx.enumerate.subsets;

import org.jspecify.annotations.NullMarked;
