package egx.enumerate.polytopes;

import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tells which sets of a polytope's lattice points span the lattice (Algorithm 12.11), and counts
 * those sets. Each set has every vertex.
 */
public final class SpanningSubsets {
  private final long[][] lifted;
  private final int vertices;
  private final Lattice ofVertices;

  /** The largest sets that do not span. */
  private long[][] flats = {};

  /** The points are the vertices, and then the other lattice points. */
  SpanningSubsets(long[][] points, int vertices) {
    this.vertices = vertices;
    lifted = Vectors.lifted(points);
    ofVertices = Lattice.spannedBy(Arrays.copyOf(lifted, vertices));
    findFlats(ofVertices, new HashSet<>());
  }

  /** Notes the largest proper sublattices that grow from a lattice. False if it is not proper. */
  private boolean findFlats(Lattice lattice, Set<BitSet> seen) {
    if (isWhole(lattice)) {
      return false;
    }
    BitSet flat = new BitSet();
    IntStream.range(0, lifted.length).filter(p -> lattice.contains(lifted[p])).forEach(flat::set);
    if (seen.add(flat)) {
      boolean grows = false;
      for (int p = flat.nextClearBit(0); p < lifted.length; p = flat.nextClearBit(p + 1)) {
        grows |= findFlats(Lattice.spannedBy(Vectors.concat(lattice.basis(), lifted[p])), seen);
      }
      if (!grows) {
        flats =
            Vectors.concat(flats, Arrays.copyOf(flat.toLongArray(), lifted.length / Long.SIZE + 1));
      }
    }
    return true;
  }

  /** Whether a lattice of full rank has all integer vectors. */
  static boolean isWhole(Lattice lattice) {
    return IntStream.range(0, lattice.rank()).allMatch(j -> lattice.basis()[j][j] == 1);
  }

  /** Whether the set with this mask spans. */
  boolean spans(long[] set) {
    for (long[] flat : flats) {
      long outside = 0;
      for (int word = 0; word < set.length; word++) {
        outside |= set[word] & ~flat[word];
      }
      if (outside == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Counts the spanning sets, of a size from least to most, that a symmetry fixes. These are unions
   * of the vertices with some of its cycles (Remark 12.12).
   *
   * <p>The unions are kept by the basis of the lattice that they span. Those of one lattice are a
   * polynomial in t, with t^k for each union of size k. It is held as its value at t = 2^n for n
   * points, so that its coefficients are the digits of that number.
   */
  BigInteger countFixed(int[] symmetry, int least, int most) {
    int n = lifted.length;
    SortedMap<long[][], BigInteger> unions = new TreeMap<>(Vectors.LISTS_IN_ORDER);
    unions.put(ofVertices.basis(), BigInteger.ONE.shiftLeft(n * vertices));
    BitSet seen = new BitSet();
    for (int start = vertices; start < n; start = seen.nextClearBit(start)) {
      long[][] cycle = {};
      for (int p = start; !seen.get(p); p = symmetry[p]) {
        seen.set(p);
        cycle = Vectors.concat(cycle, lifted[p]);
      }
      for (var before : new TreeMap<>(unions).entrySet()) {
        long[][] basis = Lattice.spannedBy(Vectors.concat(before.getKey(), cycle)).basis();
        unions.merge(basis, before.getValue().shiftLeft(n * cycle.length), BigInteger::add);
      }
    }
    BigInteger spanning = unions.getOrDefault(Vectors.identity(lifted[0].length), BigInteger.ZERO);
    BigInteger digit = BigInteger.ONE.shiftLeft(n).subtract(BigInteger.ONE);
    return IntStream.rangeClosed(Math.max(least, vertices), Math.min(most, n))
        .mapToObj(size -> spanning.shiftRight(n * size).and(digit))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
