/** Homology over a field, read off from the diagonal forms of integer boundary maps. */
@NullMarked
package egx.compute.internal.homology;

import org.jspecify.annotations.NullMarked;
