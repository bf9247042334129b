package egx.enumerate.fullsets;

import egx.math.lattice.Vectors;
import egx.math.symmetry.GaleSymmetries;
import egx.math.symmetry.RelationTarget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The children of a full set whose extension data (x, m) share x and the positive m_j (Remark
 * 13.28). They have one degree, and differ in the negative m_j. The branches carry out steps 2 to 4
 * of Algorithm 13.22, and belong to the thread of their parent.
 *
 * @param isSymmetric whether an automorphism of the parent takes x to −x
 * @param mostNew the most points that a child may add
 */
public record FullSetBranch(
    FullSet parent, RelationTarget x, boolean isSymmetric, long[] positive, int mostNew) {
  /** The branches of the children up to a degree and a rank. Stored plans depend on their order. */
  static List<FullSetBranch> listAll(FullSet parent, int maxDegree, int maxRank) {
    List<FullSetBranch> branches = new ArrayList<>();
    int mostNew = maxRank - parent.rank() + 1;
    if (parent.degree < maxDegree) {
      for (RelationTargets.Orbit orbit : RelationTargets.listOrbits(parent, maxDegree)) {
        RelationTarget x = orbit.point();
        // The degree must rise, or the new point would be an old one.
        long least = Math.max(x.degree(), x.excess() == 0 ? 2 : 1);
        for (long sum = least; parent.degree * sum + x.excess() <= maxDegree; sum++) {
          for (long[] positive : partitions((int) sum, mostNew - (sum > x.degree() ? 1 : 0))) {
            branches.add(new FullSetBranch(parent, x, orbit.holdsNegative(), positive, mostNew));
          }
        }
      }
    }
    return branches;
  }

  /** The degree of each child, by Theorem 13.10. */
  long degree() {
    return parent.degree * Vectors.sum(positive) + x.excess();
  }

  /**
   * The children, in a fixed order. Each is built anew when it is asked for.
   *
   * @param candidates gets the {@link FullSet#gramDeterminant} of each candidate, child or not
   */
  List<Supplier<FullSet>> children(LongConsumer candidates) {
    List<Supplier<FullSet>> children = new ArrayList<>();
    int sum = (int) (Vectors.sum(positive) - x.degree());
    for (long[] negative : partitions(sum, mostNew - positive.length)) {
      if (isSymmetric && Arrays.compare(negative, positive) > 0) {
        break;
      }
      long[] m = Arrays.copyOf(positive, positive.length + negative.length);
      for (int j = 0; j < negative.length; j++) {
        m[positive.length + j] = -negative[j];
      }
      if ((m.length > 1 || x.excess() > 0)
          && isPrimitive(m)
          && FullnessCriterion.isFull(parent, x, m)) {
        long scale = parent.projection.extendedScale(x, m);
        candidates.accept(scale);
        if (isCanonical(m, scale)) {
          children.add(() -> parent.extension(x, m, degree()));
        }
      }
    }
    return children;
  }

  private boolean isPrimitive(long[] m) {
    long divisor = Vectors.divideByGcd(m.clone());
    if (divisor == 1 || parent.size() == 0) {
      return divisor == 1;
    }
    // The degree of x is the sum of the m_j, so only its other coordinates are in doubt.
    long[] coordinates = Vectors.combine(x.coefficients(), parent.points);
    return Vectors.gcd(divisor, Vectors.divideByGcd(coordinates)) == 1;
  }

  /**
   * Whether the new points form a canonical class (Lemma 13.20). The diagonal of the new projection
   * decides, unless an old and a new point share its least entry.
   */
  private boolean isCanonical(long[] m, long scale) {
    long least = m.length > positive.length ? -m[m.length - 1] : Long.MAX_VALUE;
    least = Math.min(least, positive[positive.length - 1]);
    long diagonal = Math.multiplyExact(parent.projection.scale(), least * least);
    boolean tied = false;
    for (int p = 0; p < parent.size(); p++) {
      long other = parent.projection.extendedEntry(x, scale, p, p);
      if (other < diagonal) {
        return false;
      }
      tied |= other == diagonal;
    }
    if (!tied) {
      return true;
    }
    GaleSymmetries symmetries = new GaleSymmetries(parent.projection.extended(x, m));
    int first = symmetries.orbit(symmetries.firstWithDiagonal(diagonal));
    return IntStream.range(0, m.length).anyMatch(j -> symmetries.orbit(parent.size() + j) == first);
  }

  /** The partitions of a number, with falling parts, in lexicographic order. */
  private static List<long[]> partitions(int sum, int mostParts) {
    return addPartitions(new long[Math.min(sum, mostParts)], 0, sum, new ArrayList<>());
  }

  private static List<long[]> addPartitions(long[] parts, int count, long left, List<long[]> all) {
    if (left == 0) {
      all.add(Arrays.copyOf(parts, count));
    } else if (count < parts.length) {
      for (long part = 1; part <= (count == 0 ? left : Math.min(left, parts[count - 1])); part++) {
        parts[count] = part;
        addPartitions(parts, count + 1, left - part, all);
      }
    }
    return all;
  }
}
