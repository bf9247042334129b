package egx.math.symmetry;

import egx.math.lattice.Bareiss;
import egx.math.lattice.Vectors;

/**
 * The orthogonal projection of Q^n onto the relations of n points, in integers (Definition 13.17).
 * It determines their variety, and an isomorphism only permutes its rows and columns (Lemma 13.18).
 * Entry (i, j) is an inner product of the Gale vectors i and j.
 *
 * @param scale the Gram determinant of a basis of the relations
 * @param entries the matrix times the scale
 */
public record GaleGramMatrix(long scale, long[][] entries) {
  public static final GaleGramMatrix OF_NO_POINTS = new GaleGramMatrix(1, new long[0][]);

  /** The part of some coefficients that is orthogonal to the relations, times the scale. */
  public long[] residue(long[] coefficients) {
    return entries.length == 0
        ? coefficients
        : Vectors.combine(scale, coefficients, -1, Vectors.combine(coefficients, entries));
  }

  /** The scale of the extension by new points q_j with the relation Σ m_j·q_j = x. */
  public long extendedScale(RelationTarget x, long[] m) {
    long norm = Vectors.dot(x.coefficients(), x.residue());
    return Math.addExact(norm, Math.multiplyExact(scale, Vectors.dot(m, m)));
  }

  /** The entry of two old points in an extension by x that has the new scale. */
  public long extendedEntry(RelationTarget x, long newScale, int i, int j) {
    return Bareiss.dividingBy(scale)
        .minor(newScale, entries[i][j], -x.residue()[i], x.residue()[j]);
  }

  /** The matrix of the extension by x and m, with the new points last. */
  public GaleGramMatrix extended(RelationTarget x, long[] m) {
    int old = entries.length;
    long newScale = extendedScale(x, m);
    long[][] next = Vectors.zeros(old + m.length, old + m.length);
    for (int i = 0; i < next.length; i++) {
      for (int j = 0; j <= i; j++) {
        next[i][j] =
            i < old
                ? extendedEntry(x, newScale, i, j)
                : Math.multiplyExact(
                    m[i - old], j < old ? -x.residue()[j] : Math.multiplyExact(scale, m[j - old]));
        next[j][i] = next[i][j];
      }
    }
    return new GaleGramMatrix(newScale, next);
  }

  /** Whether two points have one Gale vector, which is when exchanging them is an automorphism. */
  boolean areTwins(int i, int j) {
    return entries[i][i] == entries[i][j] && entries[j][j] == entries[i][j];
  }

  /** Whether the Gale vectors of two points lie on one line, by Cauchy and Schwarz. */
  public boolean areParallel(int i, int j) {
    return Vectors.compareProducts(entries[i][i], entries[j][j], entries[i][j], entries[i][j]) == 0;
  }
}
