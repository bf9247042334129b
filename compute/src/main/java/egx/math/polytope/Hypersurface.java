package egx.math.polytope;

import egx.math.lattice.Relations;
import egx.math.lattice.Vectors;
import java.util.Arrays;

/**
 * Distinct points of degree 1 with only one relation, which tells all about them (Lemma 7.13). They
 * are a third of the polytopes of a sweep of every dimension, and most of its stored rows.
 */
public record Hypersurface(long[] relation) {
  /** Finds the primitive relation of points that are one more than their rank. */
  public static Hypersurface of(long[][] points) {
    return new Hypersurface(new Relations(points).hermiteBasis()[0]);
  }

  public long degree() {
    return Vectors.sum(Vectors.positivePart(relation));
  }

  public boolean isNormal() {
    return Arrays.stream(relation).allMatch(m -> m <= 1)
        || Arrays.stream(relation).allMatch(m -> m >= -1);
  }
}
