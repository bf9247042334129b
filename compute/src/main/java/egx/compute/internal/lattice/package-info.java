/** Integer vectors, lattices and finite abelian groups. All arithmetic is overflow-checked. */
@NullMarked
package egx.compute.internal.lattice;

import org.jspecify.annotations.NullMarked;
