package egx.math.symmetry;

import egx.math.budget.Budget;
import egx.math.lattice.Hashes;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Finds all permutations of some vectors that come from a linear map (Algorithm 10.9). Unlike the
 * {@link NormalForm}, it needs no facets, and it permutes the apexes too.
 *
 * <p>The images of a basis fix a map, so the search tries those, one after another. It passes over
 * an image only if the {@link InvariantForm} rules it out, and {@link LinearMaps} tests each map
 * that is left.
 */
public final class LinearSymmetries {
  private final long[][] points;
  private final LinearMaps maps;
  private final int[] basis;
  private final InvariantForm form;
  private final Budget budget;

  /** In row k, each point's hash of its products with itself and with the first k of the basis. */
  private final long[][] colours;

  /** Prepares the search. The vectors are distinct and not zero, and may have any rank. */
  public LinearSymmetries(long[][] vectors, Budget budget) {
    this.budget = budget;
    points = Lattice.spannedBy(vectors).coordinates(vectors);
    maps = new LinearMaps(points);
    basis = maps.basis;
    form = InvariantForm.of(points, BigInteger.ONE.shiftLeft(30).nextProbablePrime());
    colours = new long[basis.length + 1][points.length];
    Arrays.setAll(colours[0], p -> form.product(p, p));
    for (int k = 0; k < basis.length; k++) {
      colours[k + 1] = refined(colours[k], basis[k]);
    }
  }

  /**
   * The group as a chain of subgroups, each of which fixes one point of the basis less than the one
   * before. A step has one element of each left coset of the subgroup before, but for that subgroup
   * itself. Empty if the group has more elements than {@code most}.
   */
  public Optional<List<List<int[]>>> chain(long most) {
    List<List<int[]>> chain = new ArrayList<>();
    long order = 1;
    for (int k = basis.length - 1; k >= 0; k--) {
      List<int[]> cosets = new ArrayList<>();
      for (int image = 0; image < points.length; image++) {
        if (image != basis[k]) {
          search(basis.clone(), k, image, colours[k]).ifPresent(cosets::add);
        }
      }
      order = Math.multiplyExact(order, cosets.size() + 1);
      if (order > most) {
        return Optional.empty();
      }
      chain.add(cosets);
    }
    return Optional.of(chain);
  }

  /**
   * Some symmetry that takes the first k points of the basis to their images, and the next to this.
   *
   * @param seen the colours of the points as seen from those k images
   */
  private Optional<int[]> search(int[] images, int k, int image, long[] seen) {
    if (seen[image] != colours[k][basis[k]]) {
      return Optional.empty();
    }
    images[k] = image;
    long[] next = refined(seen, image);
    // A symmetry only permutes the colours, so it keeps their sum, which wraps on purpose.
    if (Arrays.stream(next).sum() != Arrays.stream(colours[k + 1]).sum()) {
      return Optional.empty();
    }
    if (k + 1 == basis.length) {
      budget.spend((long) points.length * basis.length * basis.length / 4);
      return maps.permutation(images);
    }
    Optional<int[]> found = Optional.empty();
    for (int p = 0; p < points.length && found.isEmpty(); p++) {
      found = search(images, k + 1, p, next);
    }
    return found;
  }

  /** Recolours each point by its product with one point. A chance collision only costs time. */
  private long[] refined(long[] before, int point) {
    budget.spend((long) points.length * basis.length);
    long[] after = new long[before.length];
    Arrays.setAll(after, p -> Hashes.recolour(before[p], form.product(p, point)));
    return after;
  }

  /**
   * The product uᵀ·Q⁻¹·v of Lemma 10.8, which every symmetry keeps, modulo a prime. It is that of
   * the point u on the left with the point v on the right.
   */
  private record InvariantForm(long[][] left, long[][] right, long prime) {
    /** Makes the coordinates orthogonal by Gram-Schmidt. Only a few primes can divide a norm. */
    static InvariantForm of(long[][] points, BigInteger modulus) {
      long prime = modulus.longValueExact();
      UnaryOperator<long[]> reduced = v -> Arrays.stream(v).map(x -> x % prime).toArray();
      long[][] axes = Vectors.map(Vectors.transpose(points), reduced);
      long[][] duals = new long[axes.length][];
      for (int k = 0; k < axes.length; k++) {
        for (int j = 0; j < k; j++) {
          long share = dot(axes[k], duals[j], prime);
          axes[k] = reduced.apply(Vectors.combine(1, axes[k], -share, axes[j]));
        }
        BigInteger norm = BigInteger.valueOf(dot(axes[k], axes[k], prime));
        if (norm.signum() == 0) {
          return of(points, modulus.nextProbablePrime());
        }
        duals[k] = reduced.apply(Vectors.times(norm.modInverse(modulus).longValue(), axes[k]));
      }
      return new InvariantForm(Vectors.transpose(axes), Vectors.transpose(duals), prime);
    }

    long product(int u, int v) {
      return dot(left[u], right[v], prime);
    }

    private static long dot(long[] a, long[] b, long prime) {
      long sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum = (sum + a[i] * b[i]) % prime;
      }
      return Math.floorMod(sum, prime);
    }
  }
}
