package egx.math.semigroup;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.lattice.Lattice;
import egx.math.lattice.Relations;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import egx.math.polytope.ConeOracle;
import egx.math.polytope.DoubleDescription;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A positive affine semigroup, reduced to its Hilbert basis, with its group G and its rays
 * (Definition 1.1). An <em>ambient</em> point has the coordinates in which the generators were
 * given.
 *
 * @param basis the Hilbert basis, in the order given
 * @param dropped the generators that were zero, repeated or sums of others
 * @param points the Hilbert basis in coordinates of G
 * @param weights the {@link #weight} of each generator
 * @param form the coefficients of the weight, followed by their denominator. It is the standard
 *     grading if there is one, and else a {@link Generators#positiveForm}.
 */
public record Semigroup(
    long[][] basis,
    List<long[]> dropped,
    Lattice lattice,
    long[][] points,
    long[] weights,
    long[] form,
    boolean isHomogeneous,
    Lazy<int[]> raySearch) {
  /** The generators have one length, and not all are 0. It refuses a cone that holds a line. */
  public static Semigroup of(long[][] generators, Budget budget) {
    long[] positive = Generators.positiveForm(generators);
    List<long[]> dropped = new ArrayList<>();
    long[][] basis = hilbertBasis(generators, dropped, budget);
    Lattice lattice = Lattice.spannedBy(basis);
    long[][] points = lattice.coordinates(basis);
    long[] grading = findGrading(basis, Budget.unlimited());
    long[] form = grading != null ? grading : Vectors.append(positive, 1);
    long[] weights = Arrays.stream(basis).mapToLong(g -> valueOf(form, g)).toArray();
    Lazy<int[]> rays = new Lazy<>(() -> Budget.checked(() -> findRays(points, weights, budget)));
    return new Semigroup(basis, dropped, lattice, points, weights, form, grading != null, rays);
  }

  private static int[] findRays(long[][] points, long[] weights, Budget budget) {
    // By rising weight, so that each ray is named by its smallest generator.
    int[] order = Vectors.sortedPositions(points.length, Comparator.comparingLong(i -> weights[i]));
    long[][] sorted = Vectors.select(points, order);
    Optional<int[]> byFacets =
        points.length > Cone.MAX_RAYS
            ? Budget.withinLimits(() -> DoubleDescription.rays(sorted, budget))
            : Thresholds.listsFacets(points[0].length)
                ? Budget.withinLimits(() -> Cone.of(sorted, budget).rays())
                : Optional.empty();
    int[] found = byFacets.orElseGet(() -> ConeOracle.rays(sorted, budget));
    return Arrays.stream(found).map(i -> order[i]).sorted().toArray();
  }

  /** Skips all searches. The points are distinct and homogeneous, with the vertices first. */
  public static Semigroup withVerticesFirst(long[][] basis, int vertices) {
    Lattice lattice = Lattice.spannedBy(basis);
    long[][] points = lattice.coordinates(basis);
    long[] grading = Objects.requireNonNull(findGrading(basis, Budget.unlimited()));
    long[] weights = Vectors.ones(basis.length);
    Lazy<int[]> rays = new Lazy<>(() -> IntStream.range(0, vertices).toArray());
    return new Semigroup(basis, List.of(), lattice, points, weights, grading, true, rays);
  }

  private static long[][] hilbertBasis(long[][] generators, List<long[]> dropped, Budget budget) {
    Set<VectorKey> seen = new HashSet<>();
    List<long[]> distinct = new ArrayList<>();
    for (long[] generator : generators) {
      (!Vectors.isZero(generator) && seen.add(new VectorKey(generator)) ? distinct : dropped)
          .add(generator);
    }
    long[][] candidates = distinct.toArray(new long[0][]);
    if (findGrading(candidates, budget) != null) {
      return candidates;
    }
    Membership semigroup = new Membership(candidates, budget);
    List<long[]> irreducible = new ArrayList<>();
    for (long[] generator : candidates) {
      boolean isSum =
          distinct.stream()
              .map(other -> Vectors.minus(generator, other))
              .anyMatch(rest -> !Vectors.isZero(rest) && semigroup.contains(rest));
      (isSum ? dropped : irreducible).add(generator);
    }
    return irreducible.toArray(new long[0][]);
  }

  /** The coefficients a, followed by c > 0, of a hyperplane a·x = c through all the vectors. */
  private static long @Nullable [] findGrading(long[][] vectors, Budget budget) {
    int length = vectors[0].length;
    Long sum = Generators.commonSum(vectors);
    if (sum != null && sum > 0) {
      return Vectors.append(Vectors.ones(length), sum);
    }
    long[][] columns =
        Vectors.transpose(Vectors.map(vectors, vector -> Vectors.append(vector, -1)));
    for (long[] relation : Relations.shortBasisOf(columns, budget)) {
      if (relation[length] != 0) {
        return Vectors.times(Long.signum(relation[length]), relation);
      }
    }
    return null;
  }

  /** The degree of an ambient point of G, or without a standard grading a positive form's value. */
  public long weight(long[] ambient) {
    return valueOf(form, ambient);
  }

  private static long valueOf(long[] form, long[] ambient) {
    return Vectors.dot(ambient, form) / form[ambient.length];
  }

  /** The {@link #weight} of a point in coordinates of G. */
  public long weightInLattice(long[] point) {
    return weight(lattice.embed(point));
  }

  /** The position of the smallest generator on each extremal ray. */
  public int[] rays() {
    return raySearch.get();
  }

  /** The generators at the {@link #rays}, in coordinates of G. */
  public long[][] rayPoints() {
    return Vectors.select(points, rays());
  }

  public int rank() {
    return lattice.rank();
  }

  public int codimension() {
    return basis.length - rank();
  }
}
