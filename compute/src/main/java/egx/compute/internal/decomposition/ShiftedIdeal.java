package egx.compute.internal.decomposition;

/**
 * A summand I(-h): a monomial ideal of K[A] and its shift.
 *
 * @param exponents the ideal's minimal generators, as exponents of the generators of A
 * @param elements the members of B_A that they stand for, in the same order
 */
public record ShiftedIdeal(long[] shift, long[][] exponents, long[][] elements) {}
