package egx.compute.internal.lanes;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.homology.Homology;
import egx.compute.internal.lattice.DiagonalForm;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Face;
import egx.compute.internal.polytope.Polytope;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides whether H^i_m(K[B]) is non-zero at a point b, for all lanes at once.
 *
 * <p>That group is the reduced H^(i-2) of the faces F with b not in B_F. The faces in a facet that
 * is negative on b form a ball, or are none, so it is enough to keep the others, the
 * <em>cells</em>: those at which b is a hole. When every facet is negative there are no cells, and
 * the H^r of the normalisation that sits there is not reported.
 */
final class IshidaComplex {
  private static final long MAX_MATRIX_ENTRIES = 25_000_000;

  private final Block block;
  private final Polytope polytope;
  private final int characteristic;
  private final long[] visibleFacets;
  private int visibleCount;

  /** The cells of the current point by rank, with their lanes; rank k starts at firstOfRank[k]. */
  private final List<Face> cells = new ArrayList<>();

  private final List<long[]> rows = new ArrayList<>();
  private final int[] firstOfRank;

  /** For each face, its position among the cells of one pattern, plus 1; all 0 between uses. */
  private int[] position = new int[0];

  private long[] fieldDependent = Lanes.NONE;

  IshidaComplex(Block block, int characteristic) {
    this.block = block;
    this.characteristic = characteristic;
    polytope = block.hull.polytope();
    visibleFacets = new long[polytope.facets().length];
    firstOfRank = new int[polytope.rank() + 2];
  }

  /** The lanes in which some answer so far would differ over another field. */
  long[] fieldDependent() {
    return fieldDependent;
  }

  /** Those of the lanes in which H^index is not zero at the point. */
  long[] nonZero(int index, long[] point, int reach, long[] lanes) {
    findCells(index, point, reach, lanes);
    long[] candidates = Lanes.NONE;
    for (int c = firstOfRank[index - 1]; c < firstOfRank[index]; c++) {
      candidates = Lanes.or(candidates, rows.get(c));
    }
    // Lanes with the same cells have the same homology: take them one pattern at a time.
    long[] hits = Lanes.NONE;
    int from = firstOfRank[Math.max(0, index - 2)];
    boolean[] pattern = new boolean[cells.size()];
    while (!Lanes.isEmpty(candidates)) {
      int lane = Lanes.lowest(candidates);
      long[] alike = candidates.clone();
      for (int c = from; c < pattern.length; c++) {
        pattern[c] = Lanes.contains(rows.get(c), lane);
        Lanes.retainEqual(alike, rows.get(c), pattern[c]);
      }
      Homology homology = homology(index - 1, pattern);
      hits = homology.dimension() > 0 ? Lanes.or(hits, alike) : hits;
      if (homology.vanishingDependsOnField()) {
        fieldDependent = Lanes.or(fieldDependent, alike);
      }
      candidates = Lanes.andNot(candidates, alike);
    }
    return hits;
  }

  private void findCells(int index, long[] point, int reach, long[] lanes) {
    long[][] normals = block.hull.normals();
    visibleCount = 0;
    for (int f = 0; f < normals.length; f++) {
      if (Vectors.dot(normals[f], point) < 0) {
        visibleFacets[visibleCount++] = polytope.facets()[f];
      }
    }
    cells.clear();
    rows.clear();
    // A member of B_v is a member of B_F for every face F at the vertex v.
    long solidVertices = 0;
    for (int rank = 0; rank <= index; rank++) {
      Face[] faces = polytope.facesOfRank(rank);
      block.budget.spend(1 + faces.length / 2);
      for (Face face : faces) {
        if ((face.vertices() & solidVertices) == 0 && !isVisible(face)) {
          long[] row = Lanes.and(block.localization(face).holes(point, reach), lanes);
          if (!Lanes.isEmpty(row)) {
            cells.add(face);
            rows.add(row);
          } else if (rank == 1) {
            solidVertices |= face.vertices();
          }
        }
      }
      firstOfRank[rank + 1] = cells.size();
    }
  }

  private boolean isVisible(Face face) {
    for (int f = 0; f < visibleCount; f++) {
      if ((face.vertices() & ~visibleFacets[f]) == 0) {
        return true;
      }
    }
    return false;
  }

  private Homology homology(int rank, boolean[] pattern) {
    return Homology.of(
        count(rank, pattern), boundary(rank + 1, pattern), boundary(rank, pattern), characteristic);
  }

  private int count(int rank, boolean[] pattern) {
    int count = 0;
    for (int c = firstOfRank[rank]; c < firstOfRank[rank + 1]; c++) {
      count += pattern[c] ? 1 : 0;
    }
    return count;
  }

  /** The diagonal form of the boundary map from the cells of one rank to those below. */
  private long[] boundary(int rank, boolean[] pattern) {
    int height = rank == 0 ? 0 : count(rank, pattern);
    int width = height == 0 ? 0 : count(rank - 1, pattern);
    if (width == 0) {
      return new long[0];
    }
    Budget.requireAtMost((long) height * width, MAX_MATRIX_ENTRIES, "entries in a boundary matrix");
    block.budget.spend((long) height * width);
    if (position.length == 0) {
      position = new int[polytope.knownFaces()];
    }
    int column = 0;
    for (int c = firstOfRank[rank - 1]; c < firstOfRank[rank]; c++) {
      position[cells.get(c).id()] = pattern[c] ? ++column : 0;
    }
    long[][] matrix = new long[height][];
    int row = 0;
    for (int c = firstOfRank[rank]; c < firstOfRank[rank + 1]; c++) {
      if (pattern[c]) {
        Face[] subfaces = polytope.subfaces(cells.get(c), rank);
        int[] signs = polytope.signs(cells.get(c), rank);
        matrix[row] = new long[width];
        for (int s = 0; s < subfaces.length; s++) {
          if (position[subfaces[s].id()] > 0) {
            matrix[row][position[subfaces[s].id()] - 1] = signs[s];
          }
        }
        row++;
      }
    }
    for (int c = firstOfRank[rank - 1]; c < firstOfRank[rank]; c++) {
      position[cells.get(c).id()] = 0;
    }
    return DiagonalForm.of(matrix);
  }
}
