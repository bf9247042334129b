package egx.math.resolution;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;

/**
 * The differential between the critical cells of a {@link KoszulMatching}, as a sum over gradient
 * paths (Theorem 4.13). A path alternates between a step of the Koszul differential and a step back
 * along the matching. The paths can be followed from either end, which transposes the matrix.
 */
final class GradientFlow {
  /** A cell is packed as its set of variables in these low bits, and its monomial above them. */
  static final int FACE_BITS = 40;

  private static final long FACE = (1L << FACE_BITS) - 1;

  private static final int MAX_EDGES = 10_000_000;

  private final TruncatedRing ring;
  private final KoszulMatching matching;
  private final Budget budget;

  /** The vertices of the graph of paths: the starts, then each cell that a path reaches. */
  private final LongArrayList cells = new LongArrayList();

  private final IntArrayList matchingVariables = new IntArrayList();
  private LongIntHashMap vertexOf = new LongIntHashMap();

  /** The edges from each vertex, as twice the vertex reached, plus 1 for the sign -1. */
  private final IntArrayList edges = new IntArrayList();

  private final IntArrayList firstEdge = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  GradientFlow(KoszulMatching matching, Budget budget) {
    ring = matching.ring;
    this.matching = matching;
    this.budget = budget;
  }

  static long cell(int monomial, long face) {
    return (long) monomial << FACE_BITS | face;
  }

  /**
   * A row for each of these critical cells, and a column for each critical cell that a path from
   * them reaches.
   *
   * @param down whether to follow the differential to the next lower index, or its transpose
   */
  long[][] matrix(LongArrayList starts, boolean down) {
    explore(starts, down);
    if (ends.isEmpty()) {
      return new long[0][];
    }
    Budget.requireRoom(starts.size(), ends.size(), "rows in a matrix of gradient paths");
    int[] order = topologicalOrder(starts.size());
    long[][] matrix = new long[starts.size()][ends.size()];
    long[] weights = new long[cells.size()];
    for (int start = 0; start < matrix.length; start++) {
      budget.spend(edges.size() / 4);
      Arrays.fill(weights, 0);
      weights[start] = 1;
      for (int vertex : order) {
        if (weights[vertex] == 0) {
          continue;
        }
        for (int e = firstEdge.buffer[vertex]; e < firstEdge.buffer[vertex + 1]; e++) {
          int edge = edges.buffer[e];
          long signed = (edge & 1) == 0 ? weights[vertex] : Math.negateExact(weights[vertex]);
          weights[edge >> 1] = Math.addExact(weights[edge >> 1], signed);
        }
      }
      for (int end = 0; end < ends.size(); end++) {
        matrix[start][end] = weights[ends.buffer[end]];
      }
    }
    return matrix;
  }

  /** Whether the differential of a critical cell, or else its transpose, is zero. */
  boolean vanishes(long cell, boolean down) {
    return Vectors.withoutZeros(matrix(LongArrayList.from(cell), down)).length == 0;
  }

  private void explore(LongArrayList starts, boolean down) {
    vertexOf = new LongIntHashMap(16);
    cells.elementsCount = 0;
    matchingVariables.resize(starts.size());
    edges.elementsCount = 0;
    firstEdge.elementsCount = 0;
    ends.elementsCount = 0;
    cells.add(starts.buffer, 0, starts.size());
    for (int vertex = 0; vertex < cells.size(); vertex++) {
      Budget.requireAtMost(edges.size(), MAX_EDGES, "steps of gradient paths");
      firstEdge.add(edges.size());
      int monomial = (int) (cells.get(vertex) >>> FACE_BITS);
      long face = cells.get(vertex) & FACE;
      int variable = matchingVariables.get(vertex);
      if (vertex < starts.size()) {
        addEdges(monomial, face, 0, 0, down);
      } else if (variable == ring.variables) {
        ends.add(vertex);
      } else {
        long bit = 1L << variable;
        addEdges(move(monomial, variable, !down), face ^ bit, bit, sign(face, bit) ^ 1, down);
      }
    }
    firstEdge.add(edges.size());
  }

  /** Adds the neighbours of a cell at which a path goes on or ends, apart from its partner. */
  private void addEdges(int monomial, long face, long partnerBit, int sign, boolean down) {
    budget.spend(ring.variables);
    long bits = (down ? face : ~face & (1L << ring.variables) - 1) & ~partnerBit;
    for (; bits != 0; bits &= bits - 1) {
      long bit = Long.lowestOneBit(bits);
      int neighbour = move(monomial, Long.numberOfTrailingZeros(bits), down);
      if (neighbour == TruncatedRing.NONE) {
        continue;
      }
      int variable = matching.matchingVariable(neighbour, face ^ bit);
      if (variable == ring.variables || (((face ^ bit) >>> variable & 1) == 0) == down) {
        long cell = cell(neighbour, face ^ bit);
        int slot = vertexOf.indexOf(cell);
        int vertex = slot < 0 ? cells.size() : vertexOf.indexGet(slot);
        if (slot < 0) {
          vertexOf.indexInsert(slot, cell, vertex);
          cells.add(cell);
          matchingVariables.add(variable);
        }
        edges.add(2 * vertex + (sign ^ sign(face, bit)));
      }
    }
  }

  private int move(int monomial, int variable, boolean down) {
    return down ? ring.times(monomial, variable) : ring.over(monomial, variable);
  }

  /** The exponent of -1 with which the Koszul differential drops or adds a variable. */
  private static int sign(long face, long bit) {
    return Long.bitCount(face & (bit - 1)) & 1;
  }

  /** Each vertex comes after all that have an edge to it. The matching is acyclic, so all come. */
  private int[] topologicalOrder(int starts) {
    int[] waiting = new int[cells.size()];
    for (int e = 0; e < edges.size(); e++) {
      waiting[edges.buffer[e] >> 1]++;
    }
    int[] order = new int[cells.size()];
    Arrays.setAll(order, vertex -> vertex);
    for (int done = 0, placed = starts; done < placed; done++) {
      for (int e = firstEdge.buffer[order[done]]; e < firstEdge.buffer[order[done] + 1]; e++) {
        if (--waiting[edges.buffer[e] >> 1] == 0) {
          order[placed++] = edges.buffer[e] >> 1;
        }
      }
    }
    return order;
  }
}
