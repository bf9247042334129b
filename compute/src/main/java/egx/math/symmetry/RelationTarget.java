package egx.math.symmetry;

/**
 * A point x of the group of a full set, as the right side of a new relation (Definition 13.5).
 *
 * @param coefficients integers that write x in the points of the set
 * @param residue the {@link GaleGramMatrix#residue} of the coefficients, which depends on x alone
 * @param heights the height of x over each facet
 * @param excess the sum over the facets of their volume times the depth of x below them
 */
public record RelationTarget(
    long[] coefficients, long[] residue, long[] heights, long degree, long excess) {}
