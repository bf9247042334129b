package egx.check;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Semigroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Invariants of a homogeneous semigroup straight from their definitions (Remark 15.6). Most come
 * from the <em>sumsets</em>, the lists of its members of each degree. Points are in coordinates of
 * G.
 */
final class Definitions {
  private final Semigroup semigroup;
  private final long[][] points;
  private final long reg;
  private final Budget budget;
  private final List<Set<VectorKey>> members = new ArrayList<>();

  Definitions(Semigroup semigroup, long reg, Budget budget) {
    this.semigroup = semigroup;
    this.reg = reg;
    points = semigroup.points();
    this.budget = budget;
    members.add(Set.of(new VectorKey(new long[points[0].length])));
  }

  private Set<VectorKey> members(int degree) {
    while (members.size() <= degree) {
      members.add(sums(members.get(members.size() - 1), points));
    }
    return members.get(degree);
  }

  private Set<VectorKey> sums(Set<VectorKey> starts, long[][] steps) {
    Set<VectorKey> sums = new HashSet<>();
    for (VectorKey point : starts) {
      budget.spend(8L * steps.length);
      for (long[] step : steps) {
        sums.add(new VectorKey(Vectors.plus(point.entries(), step)));
      }
    }
    return sums;
  }

  /** The numerator of the Hilbert series, whose degree is at most reg plus the rank. */
  List<Long> hVector() {
    int rank = points[0].length;
    IntStream degrees = IntStream.rangeClosed(0, Math.toIntExact(reg + rank));
    return numerator(degrees.mapToLong(degree -> members(degree).size()).toArray(), rank);
  }

  /** The first terms of a series times (1 - t)^power, without zeros at the end. */
  static List<Long> numerator(long[] series, int power) {
    long[] h = series.clone();
    for (int factor = 0; factor < power; factor++) {
      for (int t = h.length - 1; t > 0; t--) {
        h[t] = Math.subtractExact(h[t], h[t - 1]);
      }
    }
    int length = h.length;
    while (h[length - 1] == 0) {
      length--;
    }
    return Arrays.stream(h, 0, length).boxed().toList();
  }

  /** The degree of each member that is not a vertex plus a member, rising. */
  List<Long> moduleDegrees() {
    long[][] vertices = semigroup.rayPoints();
    List<Long> degrees = new ArrayList<>(List.of(0L));
    for (int degree = 1; degrees.get(degrees.size() - 1) == degree - 1; degree++) {
      for (int i = sums(members(degree - 1), vertices).size(); i < members(degree).size(); i++) {
        degrees.add((long) degree);
      }
    }
    return degrees;
  }

  /** The degree of each minimal generator of the ideal, rising. None is above reg + 1. */
  List<Long> idealDegrees() {
    List<Long> degrees = new ArrayList<>();
    for (int degree = 2; degree <= reg + 1; degree++) {
      for (VectorKey member : members(degree)) {
        for (int extra = components(member.entries(), degree) - 1; extra > 0; extra--) {
          degrees.add((long) degree);
        }
      }
    }
    return degrees;
  }

  /** Counts the classes of the monomials of a member that share variables (Lemma 8.12). */
  private int components(long[] member, int degree) {
    List<long[]> left = new ArrayList<>(Arrays.asList(points));
    left.removeIf(g -> !isMember(Vectors.minus(member, g), degree - 1));
    int components = 0;
    for (; !left.isEmpty(); components++) {
      List<long[]> reached = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < reached.size(); i++) {
        long[] rest = Vectors.minus(member, reached.get(i));
        for (int k = left.size() - 1; k >= 0; k--) {
          if (isMember(Vectors.minus(rest, left.get(k)), degree - 2)) {
            reached.add(left.remove(k));
          }
        }
      }
    }
    return components;
  }

  private boolean isMember(long[] point, int degree) {
    budget.spend(8);
    return members(degree).contains(new VectorKey(point));
  }

  boolean haveOneDegree(List<long[]> module) {
    return module.stream().mapToLong(semigroup::weightInLattice).distinct().count() == 1;
  }

  /** Whether the maps from the module with these generators to K[B] reach every generator of B. */
  boolean isNearlyGorenstein(List<long[]> module) {
    long[] lowest = Collections.min(module, Comparator.comparingLong(semigroup::weightInLattice));
    Set<VectorKey> trace = new HashSet<>();
    // A map is known by the image of one generator of the lowest degree.
    for (long[] image : points) {
      long[] shift = Vectors.minus(image, lowest);
      long[][] all = module.stream().map(w -> Vectors.plus(w, shift)).toArray(long[][]::new);
      if (Arrays.stream(all).allMatch(b -> isMember(b, (int) semigroup.weightInLattice(b)))) {
        Arrays.stream(all).map(VectorKey::new).forEach(trace::add);
      }
    }
    return trace.containsAll(members(1));
  }

  /** The highest n ≥ 0 at which the Hilbert function is not its polynomial, or -1. */
  long lastDeviation(List<Long> h) {
    for (int n = h.size() - 1; n >= 0; n--) {
      // Both are sums of h_i·C(n - i + r - 1, r - 1), but the function has only those with i ≤ n.
      BigInteger difference = BigInteger.ZERO;
      for (int i = n + 1; i < h.size(); i++) {
        BigInteger term = BigInteger.valueOf(h.get(i));
        for (int k = 1; k < points[0].length; k++) {
          term = term.multiply(BigInteger.valueOf((long) n - i + k));
        }
        difference = difference.add(term);
      }
      if (difference.signum() != 0) {
        return n;
      }
    }
    return -1;
  }

  /** Whether there are several points, and without one of them the others span less. */
  boolean isCone() {
    for (int apex = 0; apex < points.length && points.length > 1; apex++) {
      long[][] others = points.clone();
      others[apex] = new long[points[0].length];
      budget.spend((long) points.length * points[0].length * points[0].length);
      if (Lattice.spannedBy(others).rank() < points[0].length) {
        return true;
      }
    }
    return false;
  }

  /** Whether the points make r - 1 classes modulo the primitive direction between some two. */
  boolean isOnLines() {
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        budget.spend(10L * points.length);
        long[] step = Vectors.makePrimitive(Vectors.minus(points[a], points[b]));
        Lattice line = Lattice.spannedBy(new long[][] {step});
        if (Vectors.distinct(Vectors.map(points, line::reduce)).length == step.length - 1) {
          return true;
        }
      }
    }
    return false;
  }
}
