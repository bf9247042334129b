package egx.kernel.hull;

import egx.math.budget.Budget;
import egx.math.lattice.TorsionGroup;
import egx.math.lattice.Vectors;
import egx.math.polytope.Face;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The group G / Z(V ∩ F) for a face F. Membership in the localisation B_F depends only on the class
 * of a point in this group, so answers are remembered by class.
 *
 * <p>A class is determined by its <em>twist</em>, in the torsion subgroup, and by its heights over
 * facets that cut out a complete flag down to F. Its <em>key</em> packs those heights into one
 * number (Definition 6.4, Lemma 6.5).
 */
public final class FaceQuotient {
  /** The facets through F. */
  public final int[] facets;

  public final TorsionGroup torsion;

  public final int[] twistOfPoint;

  /** The packed keys, which have the longest reach. */
  public final QuotientKeys keys;

  private final Hull hull;
  private final int[] flag;
  private final Map<Integer, QuotientKeys> byReach = new HashMap<>();

  FaceQuotient(Hull hull, Face face) {
    this.hull = hull;
    facets = hull.polytope.facetsThrough(face.vertices);
    torsion =
        Long.bitCount(face.vertices) <= 1
            ? TorsionGroup.NONE
            : TorsionGroup.modulo(Vectors.select(hull.vertices, face.vertices));
    flag = flag(face);
    keys = QuotientKeys.packed(hull, flag, torsion.order());
    twistOfPoint = new int[hull.points.length];
    Arrays.setAll(twistOfPoint, p -> torsion.project(hull.points[p]));
  }

  /** Whether a point of the hull is not on F. */
  public boolean isOff(int point) {
    for (int facet : flag) {
      if (hull.heights().height(facet, point) > 0) {
        return true;
      }
    }
    return false;
  }

  public boolean isAtEmptyFace() {
    return flag.length == hull.rank();
  }

  /** Dense keys for this reach (Lemma 6.6), or the packed keys if the dense ones are too many. */
  public QuotientKeys keysUpTo(int degree) {
    return byReach.computeIfAbsent(degree, d -> Budget.withinLimits(() -> densest(d)).orElse(keys));
  }

  /** At the empty face, the digits of a dense key are the degree and the flag of some vertex. */
  private QuotientKeys densest(int degree) {
    Stream<Stream<long[]>> choices =
        isAtEmptyFace()
            ? Arrays.stream(hull.polytope.facesOfRank(1))
                .map(v -> Stream.concat(Stream.of(hull.grading()), normals(hull.quotient(v).flag)))
            : Stream.of(normals(flag));
    return choices
        .map(forms -> forms.toArray(long[][]::new))
        .filter(forms -> forms.length > 0)
        .map(forms -> QuotientKeys.ofDigits(forms, hull.points, torsion.order(), degree))
        .filter(found -> found.dense)
        .min(Comparator.comparingLong(found -> found.largest))
        .orElse(keys);
  }

  /** The normals of some facets, the highest last, so that near points get near keys. */
  private Stream<long[]> normals(int[] some) {
    return Arrays.stream(some)
        .boxed()
        .sorted(Comparator.comparingInt(hull.heights()::highest))
        .map(f -> hull.normals()[f]);
  }

  /** Facets that cut out a flag down to F. The largest proper cut of a face is a facet of it. */
  private int[] flag(Face face) {
    long[] facetVertices = hull.polytope.facets;
    int[] flag = new int[hull.rank()];
    int length = 0;
    for (long current = hull.polytope.whole.vertices; current != face.vertices; ) {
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
}
