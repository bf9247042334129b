package egx.kernel.cohomology;

import egx.kernel.bits.LaneBuffer;
import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.math.homology.Homology;
import egx.math.lattice.DiagonalForm;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Decides whether H^i_m(K[B]) is non-zero at a point b, for all lanes at once.
 *
 * <p>By Ishida's formula (Theorem 1.12), that group is the reduced H^(i-2) of the faces F with b
 * not in B_F. It is enough to keep the <em>cells</em>, the faces at which b is a hole (Lemma 5.15),
 * and only those near the index (Remark 5.19). A facet is <em>visible</em> if it is negative on b.
 * If all facets are visible there are no cells, and the H^r that sits at b is not reported.
 */
record IshidaComplex(Block block, int characteristic) {
  /** A face, with the lanes in which it is a cell. */
  private record Cell(Face face, int rank, Lanes lanes) {}

  /** The given lanes in which H^index is not zero at the point, by the field. */
  CohomologySupport support(int index, long[] point, int reach, Lanes lanes) {
    List<Cell> cells = cells(index, point, reach, lanes);
    LaneBuffer buffer = new LaneBuffer().set(lanes);
    // Only a lane with a cell of the middle rank can have homology.
    for (Cell cell : cells) {
      if (cell.rank == index - 1) {
        buffer.retainWhere(cell.lanes, Lanes.NONE);
      }
    }
    // Lanes with the same cells have the same homology: take them one pattern at a time.
    CohomologySupport support = CohomologySupport.NONE;
    for (Lanes open = buffer.droppedFrom(lanes); !open.isEmpty(); ) {
      int lane = open.first();
      List<List<Face>> own = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      LaneBuffer pattern = buffer.set(open);
      for (Cell cell : cells) {
        if (cell.lanes.contains(lane)) {
          own.get(index - cell.rank).add(cell.face);
          pattern.retainWhere(open, cell.lanes);
        } else {
          pattern.retainWhere(cell.lanes, Lanes.NONE);
        }
      }
      long[] into = boundary(own.get(0), own.get(1), index);
      long[] outOf = boundary(own.get(1), own.get(2), index - 1);
      Homology homology = Homology.of(own.get(1).size(), into, outOf, characteristic);
      Lanes alike = pattern.finish();
      support = support.plus(CohomologySupport.of(homology, alike));
      open = open.andNot(alike);
    }
    return support;
  }

  /** The faces of the ranks from index - 2 to index that are cells in some of the lanes. */
  private List<Cell> cells(int index, long[] point, int reach, Lanes lanes) {
    long[] heights = Vectors.apply(block.hull.normals(), point);
    List<Cell> cells = new ArrayList<>();
    BitSet seen = new BitSet();
    List<Face> level = List.of(block.hull.polytope.smallestFace(0));
    // A member of B_v is a member of B_F for every face F at the vertex v.
    long solidVertices = 0;
    for (int rank = 0; rank <= index; rank++) {
      List<Face> next = new ArrayList<>();
      for (Face face : level) {
        if ((face.vertices & solidVertices) != 0) {
          continue;
        }
        long wayOn = offVisibleFacet(face, heights);
        if (wayOn == -1L) {
          Lanes holes = block.localization(face).holes(point, reach);
          if (!holes.intersects(lanes)) {
            solidVertices |= rank == 1 ? face.vertices : 0;
            continue;
          }
          if (rank >= index - 2) {
            cells.add(new Cell(face, rank, holes));
          }
        }
        if (rank < index) {
          addCovers(face, wayOn, seen, next);
        }
      }
      level = next;
    }
    return cells;
  }

  /**
   * The vertices off the largest visible facet through a face, or -1 if there is no such facet.
   * Each higher cell lies above a cover of the face that has one of these vertices.
   */
  private long offVisibleFacet(Face face, long[] heights) {
    long off = -1L;
    for (int f = 0; f < heights.length; f++) {
      long others = block.hull.polytope.whole.vertices & ~block.hull.polytope.facets[f];
      if (heights[f] < 0
          && (face.vertices & others) == 0
          && Long.bitCount(others) < Long.bitCount(off)) {
        off = others;
      }
    }
    return off;
  }

  private void addCovers(Face face, long through, BitSet seen, List<Face> next) {
    Face[] covers = block.hull.polytope.covers(face);
    block.budget.spend(2L + covers.length);
    for (Face cover : covers) {
      if ((cover.vertices & through) != 0 && !seen.get(cover.id)) {
        seen.set(cover.id);
        next.add(cover);
      }
    }
  }

  /** The diagonal form of the boundary map from some cells of a rank to those below. */
  private long[] boundary(List<Face> from, List<Face> to, int rank) {
    if (from.isEmpty() || to.isEmpty()) {
      return new long[0];
    }
    long[][] matrix = Homology.newBoundary(from.size(), to.size(), block.budget);
    for (int row = 0; row < matrix.length; row++) {
      Face[] subfaces = block.hull.polytope.subfaces(from.get(row), rank);
      int[] signs = block.hull.polytope.signs(from.get(row), rank);
      for (int s = 0; s < subfaces.length; s++) {
        int column = to.indexOf(subfaces[s]);
        if (column >= 0) {
          matrix[row][column] = signs[s];
        }
      }
    }
    return DiagonalForm.diagonal(matrix);
  }
}
