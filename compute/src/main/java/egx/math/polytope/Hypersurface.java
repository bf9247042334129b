package egx.math.polytope;

import egx.math.lattice.Tableau;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Distinct points of degree 1 with only one relation, which tells all about them (Lemma 7.13). They
 * are a third of the polytopes of a sweep of every dimension, and most of its stored rows.
 */
public record Hypersurface(long[] relation) {
  /** Finds the primitive relation of points that are one more than their rank. */
  public static Hypersurface of(long[][] points) {
    // A tableau holds only minors, so it fits 64 bits long after a Hermite form would overflow.
    Tableau tableau = Tableau.of(points);
    int[] rowOf = tableau.rowOf;
    int spare = IntStream.range(0, rowOf.length).filter(p -> rowOf[p] < 0).max().orElseThrow();
    long[] relation = new long[points.length];
    Arrays.setAll(relation, p -> p == spare ? -tableau.volume : tableau.rows[rowOf[p]][spare]);
    return new Hypersurface(Vectors.makePrimitive(relation));
  }

  public long degree() {
    return Vectors.sum(Vectors.positivePart(relation));
  }

  public boolean isNormal() {
    return Arrays.stream(relation).allMatch(m -> m <= 1)
        || Arrays.stream(relation).allMatch(m -> m >= -1);
  }
}
