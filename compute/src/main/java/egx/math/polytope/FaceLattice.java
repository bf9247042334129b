package egx.math.polytope;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import egx.math.budget.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The face lattice of the polytope that a cone is over, built as far as it is asked for.
 *
 * <p>The <em>rank</em> of a face is that of its cone: 0 for the empty face, 1 for a vertex.
 */
public final class FaceLattice {
  private static final int MAX_FACES = 1_000_000;
  private static final int MAX_SIMPLICES = 200_000;

  public final int rank;

  /** The vertices of each facet, in the order of the cone's normals. */
  public final long[] facets;

  public final Face whole;
  private final LongObjectHashMap<Face> faces = new LongObjectHashMap<>(32);

  public FaceLattice(Cone cone) {
    rank = cone.rank();
    facets = cone.raysOnFacet();
    whole = face(~(-1L << cone.rays().length));
  }

  /** The numbers of the facets that hold these vertices, ascending. */
  public int[] facetsThrough(long vertices) {
    return IntStream.range(0, facets.length).filter(f -> (vertices & ~facets[f]) == 0).toArray();
  }

  /** The number of faces met so far. */
  public int knownFaces() {
    return faces.size();
  }

  /** The smallest face that holds these vertices. */
  public Face smallestFace(long vertices) {
    Face known = faces.get(vertices);
    return known != null ? known : face(closure(vertices, facets));
  }

  /** The intersection of those of some facets that hold these vertices. */
  private long closure(long vertices, long[] among) {
    long closure = whole.vertices;
    for (long facet : among) {
      closure &= (vertices & ~facet) == 0 ? facet : -1L;
    }
    return closure;
  }

  private Face face(long vertices) {
    Face face = faces.get(vertices);
    if (face == null) {
      Budget.requireAtMost(faces.size() + 1L, MAX_FACES, "faces");
      face = new Face(faces.size(), vertices);
      faces.put(vertices, face);
    }
    return face;
  }

  /** The facets of a face of the given rank: its maximal proper intersections with facets. */
  public Face[] subfaces(Face face, int faceRank) {
    if (face.subfaces != null) {
      return face.subfaces;
    }
    long vertices = face.vertices;
    boolean simplex = Long.bitCount(vertices) == faceRank;
    long[] maximal = new long[simplex ? faceRank : facets.length];
    int count = 0;
    if (simplex) {
      for (long rest = vertices; rest != 0; rest &= rest - 1) {
        maximal[count++] = vertices ^ Long.lowestOneBit(rest);
      }
    } else {
      for (long facet : facets) {
        long cut = vertices & facet;
        if (cut != vertices && Long.bitCount(cut) >= faceRank - 1) {
          count = keepMaximal(maximal, count, cut);
        }
      }
    }
    Face[] result = new Face[count];
    Arrays.setAll(result, i -> face(maximal[i]));
    face.subfaces = result;
    return result;
  }

  /** The faces of which a given face is a facet: the least of those that have one more vertex. */
  public Face[] covers(Face face) {
    if (face.covers == null) {
      long[] through =
          Arrays.stream(facets).filter(facet -> (face.vertices & ~facet) == 0).toArray();
      long[] missing = new long[Long.SIZE];
      int count = 0;
      for (long rest = whole.vertices & ~face.vertices; rest != 0; rest &= rest - 1) {
        count = keepMaximal(missing, count, ~closure(Long.lowestOneBit(rest), through));
      }
      Face[] found = new Face[count];
      Arrays.setAll(found, i -> face(~missing[i]));
      face.covers = found;
    }
    return face.covers;
  }

  private static int keepMaximal(long[] sets, int count, long added) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if ((added & ~sets[i]) == 0) {
        return count;
      }
      if ((sets[i] & ~added) != 0) {
        sets[kept++] = sets[i];
      }
    }
    sets[kept] = added;
    return kept + 1;
  }

  /** All faces of one rank. Those of the lower ranks are not built. */
  public Face[] facesOfRank(int faceRank) {
    if (faceRank == rank) {
      return new Face[] {whole};
    }
    return Arrays.stream(facesOfRank(faceRank + 1))
        .flatMap(above -> Arrays.stream(subfaces(above, faceRank + 1)))
        .distinct()
        .toArray(Face[]::new);
  }

  /**
   * The incidence numbers, ±1, of a face with its {@link #subfaces}.
   *
   * <p>Every ridge of the face lies in two subfaces, and the boundary of a boundary is zero. That
   * passes the sign of the first subface on to all others.
   */
  public int[] signs(Face face, int faceRank) {
    if (face.signs != null) {
      return face.signs;
    }
    Face[] parts = subfaces(face, faceRank);
    int[] signs = new int[parts.length];
    int[] queue = new int[parts.length];
    signs[0] = 1;
    for (int head = 0, tail = 1; tail < parts.length; head++) {
      int known = queue[head];
      Face[] ridges = subfaces(parts[known], faceRank - 1);
      for (int here = 0; here < ridges.length; here++) {
        for (int other = 0; other < parts.length; other++) {
          if (signs[other] == 0 && (ridges[here].vertices & ~parts[other].vertices) == 0) {
            int there = Arrays.asList(subfaces(parts[other], faceRank - 1)).indexOf(ridges[here]);
            signs[other] =
                -signs[known]
                    * signs(parts[known], faceRank - 1)[here]
                    * signs(parts[other], faceRank - 1)[there];
            queue[tail++] = other;
          }
        }
      }
    }
    face.signs = signs;
    return signs;
  }

  /**
   * The maximal simplices, as masks, of the pulling triangulation: the first vertex in this order
   * is joined to the triangulated facets that miss it. The triangulation is regular, as one sees by
   * lowering the vertices one after another, each by much less than the one before.
   */
  public long[] pullingTriangulation(int[] order) {
    LongArrayList simplices = new LongArrayList();
    pull(order, whole, rank, 0, simplices);
    return simplices.toArray();
  }

  private void pull(int[] order, Face face, int faceRank, long apexes, LongArrayList simplices) {
    if (Long.bitCount(face.vertices) == faceRank) {
      simplices.add(apexes | face.vertices);
      Budget.requireAtMost(simplices.size(), MAX_SIMPLICES, "simplices in a triangulation");
      return;
    }
    int first = 0;
    while ((face.vertices >>> order[first] & 1) == 0) {
      first++;
    }
    long apex = 1L << order[first];
    for (Face subface : subfaces(face, faceRank)) {
      if ((subface.vertices & apex) == 0) {
        pull(order, subface, faceRank - 1, apexes | apex, simplices);
      }
    }
  }
}
