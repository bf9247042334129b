package egx.math.homology;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import egx.math.budget.Budget;
import egx.math.lattice.DiagonalForm;
import java.util.Arrays;

/** A simplicial complex on at most 64 vertices, given by masks of faces that generate it. */
public final class SimplicialComplex {
  private static final int MAX_FACES = 2_000_000;

  /** Faces that generate the complex, by falling number. */
  public final long[] facets;

  /** A vertex that lies in the most facets, as a mask. */
  private final long apex;

  private final Budget budget;

  /** The complex of all subsets of these faces, of which there is at least one. */
  public SimplicialComplex(long[] faces, Budget budget) {
    this.budget = budget;
    facets = maximal(faces);
    int[] counts = new int[Long.SIZE];
    int best = 0;
    for (long facet : facets) {
      for (long rest = facet; rest != 0; rest &= rest - 1) {
        int vertex = Long.numberOfTrailingZeros(rest);
        best = ++counts[vertex] > counts[best] ? vertex : best;
      }
    }
    apex = counts[best] == 0 ? 0 : 1L << best;
  }

  private long[] maximal(long[] faces) {
    LongArrayList result = new LongArrayList();
    // A superset is the larger number, unless the sign bit is set; keeping too much does no harm.
    long[] sorted = faces.clone();
    Arrays.sort(sorted);
    for (int i = sorted.length - 1; i >= 0; i--) {
      budget.spend(1 + result.size() / 8);
      if (!covers(result.buffer, result.size(), sorted[i])) {
        result.add(sorted[i]);
      }
    }
    return result.toArray();
  }

  private static boolean covers(long[] sets, int count, long face) {
    for (int i = 0; i < count; i++) {
      if ((face & ~sets[i]) == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The reduced homology on the faces with {@code size} vertices, so in dimension size - 1. It is
   * taken relative to the star of a vertex, which is contractible and holds most of the faces.
   */
  public Homology homology(int size, int characteristic) {
    LongIntHashMap middle = cells(size);
    if (middle.isEmpty()) {
      return Homology.ZERO;
    }
    return Homology.of(
        middle.size(),
        boundary(cells(size + 1), middle),
        boundary(middle, cells(size - 1)),
        characteristic);
  }

  /** The faces of one size outside the star of the apex, numbered. */
  private LongIntHashMap cells(int size) {
    LongIntHashMap cells = new LongIntHashMap();
    for (long facet : facets) {
      if ((facet & apex) == 0 && size >= 0) {
        collect(facet, facet, size, cells);
      }
    }
    return cells;
  }

  private void collect(long face, long removable, int size, LongIntHashMap cells) {
    budget.spend(2 + facets.length / 8);
    int excess = Long.bitCount(face) - size;
    if (excess < 0
        || excess > Long.bitCount(removable)
        || (apex != 0 && covers(facets, facets.length, face | apex))) {
      return;
    }
    if (excess == 0) {
      cells.putIfAbsent(face, cells.size());
      Budget.requireAtMost(cells.size(), MAX_FACES, "faces in a Koszul complex");
      return;
    }
    for (long rest = removable; rest != 0; rest &= rest - 1) {
      collect(face ^ Long.lowestOneBit(rest), rest & (rest - 1), size, cells);
    }
  }

  private long[] boundary(LongIntHashMap from, LongIntHashMap to) {
    long[][] matrix = Homology.newBoundary(from.size(), to.size(), budget);
    for (var cell : from) {
      long sign = 1;
      for (long rest = cell.key; rest != 0; rest &= rest - 1) {
        int column = to.getOrDefault(cell.key ^ Long.lowestOneBit(rest), -1);
        if (column >= 0) {
          matrix[cell.value][column] = sign;
        }
        sign = -sign;
      }
    }
    return DiagonalForm.diagonal(matrix);
  }
}
