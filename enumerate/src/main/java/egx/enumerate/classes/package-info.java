/** The sets of points of N^d with coordinate sum alpha, up to permutation of the coordinates. */
@NullMarked
package egx.enumerate.classes;

import org.jspecify.annotations.NullMarked;
