package egx.compute.internal.lanes;

/**
 * The points g + Nσ. The pieces of a hull partition the lattice points of its cone.
 *
 * @param simplex σ
 * @param apex g
 * @param degree the degree of g
 * @param coset the class of g, and so of the whole piece, modulo the lattice of the vertices
 */
record Piece(Simplex simplex, long[] apex, int degree, int coset) {}
