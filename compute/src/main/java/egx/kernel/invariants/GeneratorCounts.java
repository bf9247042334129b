package egx.kernel.invariants;

/**
 * The size and the highest degree of a minimal set of homogeneous generators, for each lane. The
 * degree of the empty set is 0.
 */
public record GeneratorCounts(long[] count, long[] degree) {}
