/** The subsets of a ground set up to its symmetries: that of d and alpha, or a user's own. */
@NullMarked
package egx.enumerate.classes;

import org.jspecify.annotations.NullMarked;
