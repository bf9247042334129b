package egx.math.decomposition;

import egx.math.lattice.DualBasis;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Ring properties of a simplicial semigroup, read off its decomposition over the extremal rays
 * (Theorem 2.10, which is Proposition 3.1 of Böhm, Eisenbud and Nitsche). None of them depends on
 * the field. Points are in coordinates of G(B).
 *
 * @param dual the dual basis of the rays
 */
public record SimplicialCriteria(List<ShiftedIdeal> summands, long[][] generators, DualBasis dual) {
  /** Each proper ideal must be maximal, and no two of their shifts may differ by a generator. */
  public boolean isBuchsbaum() {
    List<ShiftedIdeal> proper = summands.stream().filter(s -> s.elements().length > 1).toList();
    Set<VectorKey> shifts =
        proper.stream().map(s -> new VectorKey(s.shift())).collect(Collectors.toSet());
    return proper.stream().allMatch(this::isMaximalIdeal)
        && shifts.stream()
            .flatMap(h -> Arrays.stream(generators).map(s -> Vectors.plus(h.entries(), s)))
            .noneMatch(sum -> shifts.contains(new VectorKey(sum)));
  }

  public boolean isNormal() {
    return largestCoordinate() < dual.volume();
  }

  public boolean isSeminormal() {
    return largestCoordinate() <= dual.volume();
  }

  private boolean isMaximalIdeal(ShiftedIdeal summand) {
    return summand.exponents().length == dual.forms().length
        && Arrays.stream(summand.exponents()).allMatch(exponent -> Vectors.sum(exponent) == 1);
  }

  /** The greatest coordinate of an element with respect to the rays, times their volume. */
  private long largestCoordinate() {
    return summands.stream()
        .flatMap(summand -> Arrays.stream(summand.elements()))
        .flatMapToLong(element -> Arrays.stream(Vectors.apply(dual.forms(), element)))
        .max()
        .orElseThrow();
  }
}
