package egx.compute.internal.lanes;

import egx.compute.internal.lattice.Torsion;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.polytope.Face;
import java.util.Arrays;

/**
 * The group G / Z(V ∩ F) for a face F, with a name for each class in the cone. See "Membership" in
 * method.md.
 *
 * <p>A class is determined by its <em>twist</em>, in the torsion subgroup, and by its heights over
 * facets that cut out a complete flag down to F. The heights are packed into one long, the
 * <em>key</em>, which is linear in the point and injective up to degree {@link #maxDegree}. The low
 * bits of a key are left free for the twist.
 */
final class Quotient {
  private static final int KEY_BITS = 63;

  /** The facets through F. */
  final int[] facets;

  final Torsion torsion;

  /** The hull's points that are not on F. */
  final PointSet offFace;

  final long[] keyOfPoint;
  final int[] twistOfPoint;
  final long maxDegree;
  private final long[] keyForm;

  /**
   * The key of a short vector, from the last point to its nearest neighbour; 0 if there is none.
   */
  final long shortStep;

  Quotient(Hull hull, Face face) {
    long[] facetVertices = hull.polytope().facets();
    int[] through = new int[facetVertices.length];
    int count = 0;
    for (int f = 0; f < facetVertices.length; f++) {
      if ((face.vertices() & ~facetVertices[f]) == 0) {
        through[count++] = f;
      }
    }
    facets = Arrays.copyOf(through, count);
    torsion =
        Long.bitCount(face.vertices()) <= 1
            ? Torsion.NONE
            : Torsion.modulo(Vectors.select(hull.vertices(), face.vertices()));

    Heights heights = hull.heights();
    int[] flag = flag(hull, face);
    int shift = bits(torsion.order() - 1);
    int spare = KEY_BITS - shift;
    for (int f : flag) {
      spare -= bits(heights.highest(f));
    }
    int degreeBits = Math.floorDiv(spare, Math.max(1, flag.length));
    maxDegree = degreeBits < 0 ? -1 : 1L << Math.min(degreeBits, Integer.SIZE);
    keyForm = new long[hull.rank()];
    for (int f : flag) {
      for (int j = 0; j < keyForm.length; j++) {
        keyForm[j] += hull.normals()[f][j] << shift;
      }
      shift += bits(heights.highest(f)) + degreeBits;
    }

    long[][] points = hull.points();
    keyOfPoint = new long[points.length];
    twistOfPoint = new int[points.length];

    for (int p = 0; p < points.length; p++) {
      keyOfPoint[p] = key(points[p]);
      twistOfPoint[p] = torsion.of(points[p]);
    }
    offFace = PointSet.where(points.length, p -> isOff(heights, p));
    shortStep = shortStep(heights);
  }

  private boolean isOff(Heights heights, int point) {
    int f = 0;
    while (f < facets.length && heights.of(facets[f], point) == 0) {
      f++;
    }
    return f < facets.length;
  }

  /** The largest proper intersection of a face with a facet through F is a facet of that face. */
  private int[] flag(Hull hull, Face face) {
    long[] facetVertices = hull.polytope().facets();
    int[] flag = new int[hull.rank()];
    int length = 0;
    for (long current = hull.polytope().whole().vertices(); current != face.vertices(); ) {
      int largest = -1;
      for (int f : facets) {
        long cut = current & facetVertices[f];
        if (cut != current && Long.bitCount(cut) > largest) {
          largest = Long.bitCount(cut);
          flag[length] = f;
        }
      }
      current &= facetVertices[flag[length++]];
    }
    return Arrays.copyOf(flag, length);
  }

  private long shortStep(Heights heights) {
    int last = keyOfPoint.length - 1;
    long step = 0;
    long shortest = Long.MAX_VALUE;
    for (int p = 0; p < last; p++) {
      long length = 0;
      for (int f : facets) {
        length += Math.abs(heights.of(f, p) - heights.of(f, last));
      }
      if (length > 0 && length < shortest) {
        shortest = length;
        step = keyOfPoint[p] - keyOfPoint[last];
      }
    }
    return step;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** The sum is taken modulo 2^64 on purpose: the true value lies in [0, 2^63), so it is exact. */
  long key(long[] point) {
    long key = 0;
    for (int j = 0; j < keyForm.length; j++) {
      key += keyForm[j] * point[j];
    }
    return key;
  }
}
