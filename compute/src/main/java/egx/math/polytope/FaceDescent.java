package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.DoubleDescription.Facet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The volume of a polytope by descent in its face lattice, after Bruns and Ichim (Lemma 18.6). A
 * face is the union of the pyramids from its first point over the facets that miss this point. Each
 * face is treated once, however many pyramids lie over it.
 */
final class FaceDescent {
  /** The set of the points of a face, the bases of its pyramids, and its volume in its lattice. */
  private record Pyramids(long[] points, Pyramids[] bases, long volume) {}

  /** Up to this many generators beyond a basis, pivoting through a cone beats cutting it. */
  private static final int FEW_RELATIONS = 12;

  private static final Pyramids EMPTY = new Pyramids(new long[0], new Pyramids[0], 1);

  private final long[][] points;
  private final Budget budget;
  private final Map<VectorKey, Pyramids> known = new HashMap<>();
  private final Pyramids whole;

  FaceDescent(DoubleDescription cone, Budget budget) {
    this.budget = budget;
    points = cone.points;
    BitSet all = new BitSet();
    all.set(0, points.length);
    whole = descend(all.toLongArray(), cone.facets, Vectors.identity(points[0].length));
  }

  long volume() {
    return whole.volume;
  }

  /** Cuts a face into pyramids, given its points, its facets and a basis of its lattice. */
  private Pyramids descend(long[] face, List<Facet> facets, long[][] lattice) {
    int apex = BitSet.valueOf(face).nextSetBit(0);
    List<Pyramids> bases = new ArrayList<>();
    long volume = 0;
    for (Facet facet : facets) {
      if (!DoubleDescription.has(facet.points(), apex)) {
        budget.spend(10 + (long) lattice.length * points[0].length / 8);
        long[] values = Vectors.apply(lattice, facet.normal());
        long height = Vectors.dot(facet.normal(), points[apex]) / Vectors.divideByGcd(values);
        VectorKey key = new VectorKey(facet.points());
        Pyramids base = lattice.length == 1 ? EMPTY : known.get(key);
        if (base == null) {
          Budget.requireRoom(known.size(), facet.points().length + 8, "faces");
          List<Facet> ridges =
              DoubleDescription.facetsOf(facet, lattice.length - 1, facets, budget);
          base = descend(facet.points(), ridges, kernel(lattice, values));
          known.put(key, base);
        }
        bases.add(base);
        volume = Math.addExact(volume, Math.multiplyExact(height, base.volume));
      }
    }
    return new Pyramids(face, bases.toArray(Pyramids[]::new), volume);
  }

  /** A basis of the kernel of a form, which has these values on the basis of a lattice. */
  private static long[][] kernel(long[][] basis, long[] values) {
    int rank = basis[0].length;
    long[][] rows = new long[basis.length][];
    Arrays.setAll(rows, i -> Vectors.append(basis[i], values[i]));
    Lattice.clearBelow(rows, 0, rank);
    return Vectors.map(Arrays.copyOfRange(rows, 1, rows.length), row -> Arrays.copyOf(row, rank));
  }

  /**
   * Whether a test holds on each of some cones with few generators, which tile the whole cone. Each
   * is a pyramid over a pyramid, and so on, down to a small face.
   */
  boolean holdsOnPyramids(Predicate<long[][]> test) {
    return holdsOver(whole, new long[0][], test);
  }

  private boolean holdsOver(Pyramids face, long[][] apexes, Predicate<long[][]> test) {
    BitSet own = BitSet.valueOf(face.points);
    if (apexes.length + own.cardinality() <= points[0].length + FEW_RELATIONS) {
      return test.test(Vectors.concat(apexes, Vectors.select(points, own.stream().toArray())));
    }
    long[][] more = Vectors.concat(apexes, points[own.nextSetBit(0)]);
    return Arrays.stream(face.bases).allMatch(base -> holdsOver(base, more, test));
  }
}
