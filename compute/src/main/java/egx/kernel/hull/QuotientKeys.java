package egx.kernel.hull;

import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.util.Arrays;

/**
 * A linear form whose value, the <em>key</em>, plus the twist tells the classes of a {@link
 * FaceQuotient} apart (Definition 6.4). It does so only up to a <em>reach</em>: for points that are
 * no higher over the facets through F than some point of the cone of that degree. No key in the
 * cone is negative.
 */
public final class QuotientKeys {
  private static final int KEY_BITS = 63;

  /** With more dense keys, the page list of a table would cost more than hashing. */
  private static final long MOST_DENSE_KEYS = 1 << 23;

  /** The rank at which pruning pays most. Its key is computed without a loop. */
  private static final int SURFACE = 3;

  /** The highest reach at which the keys tell the classes apart. */
  public final long maxDegree;

  public final long[] ofPoint;

  /** Whether the keys are small enough to be places in a table. */
  public final boolean dense;

  /** No key plus its twist is larger. */
  final long largest;

  private final long[] form;

  private QuotientKeys(long[] form, long maxDegree, long largest, long[][] points) {
    this.form = form;
    this.maxDegree = maxDegree;
    this.largest = largest;
    dense = largest < MOST_DENSE_KEYS;
    ofPoint = new long[points.length];
    Arrays.setAll(ofPoint, p -> keyOf(points[p]));
  }

  /** Packed keys: the heights over a flag of facets side by side, with all bits to spare. */
  static QuotientKeys packed(Hull hull, int[] flag, long twists) {
    FacetHeights heights = hull.heights();
    int shift = bits(twists - 1);
    int spare = KEY_BITS - shift;
    for (int f : flag) {
      spare -= bits(heights.highest(f));
    }
    int degreeBits = Math.floorDiv(spare, Math.max(1, flag.length));
    long[] form = new long[hull.rank()];
    for (int f : flag) {
      for (int j = 0; j < form.length; j++) {
        form[j] += hull.normals()[f][j] << shift;
      }
      shift += bits(heights.highest(f)) + degreeBits;
    }
    long maxDegree = degreeBits < 0 ? -1 : 1L << Math.min(degreeBits, Integer.SIZE);
    return new QuotientKeys(form, maxDegree, Long.MAX_VALUE, hull.points);
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /**
   * Dense keys: the values of some forms as digits, with hardly a number unused (Lemma 6.6). The
   * forms are independent and negative on no point, and the most significant is first. The strides
   * are fractions over the index of the lattice of the values. An overflow throws.
   */
  static QuotientKeys ofDigits(long[][] forms, long[][] points, long twists, int maxDegree) {
    long[][] steps = Lattice.spannedBy(Vectors.transpose(forms)).basis();
    long index = 1;
    for (int j = 0; j < forms.length; j++) {
      index = Math.multiplyExact(index, steps[j][j]);
    }
    long[] strides = new long[forms.length];
    long[] ranges = new long[forms.length];
    for (int j = forms.length - 1; j >= 0; j--) {
      long shear = Vectors.dot(strides, steps[j]);
      long whole = Math.floorDiv(Math.addExact(shear, Vectors.dot(strides, ranges)), index) + 1;
      strides[j] = Math.subtractExact(Math.multiplyExact(whole, index), shear) / steps[j][j];
      long highest = Arrays.stream(Vectors.apply(points, forms[j])).max().orElseThrow();
      ranges[j] = Math.multiplyExact(highest, maxDegree);
    }
    long[] form = Vectors.combine(strides, forms);
    for (int j = 0; j < form.length; j++) {
      form[j] = Math.multiplyExact(form[j] / index, twists);
    }
    long size = Math.multiplyExact(Vectors.dot(strides, ranges) / index + 1, twists);
    return new QuotientKeys(form, maxDegree, size - 1, points);
  }

  /** The key of a point. The sum may wrap, but its true value is in [0, 2^63), so it is exact. */
  public long keyOf(long[] point) {
    if (form.length == SURFACE) {
      return form[0] * point[0] + form[1] * point[1] + form[2] * point[2];
    }
    long key = 0;
    for (int j = 0; j < form.length; j++) {
      key += form[j] * point[j];
    }
    return key;
  }
}
