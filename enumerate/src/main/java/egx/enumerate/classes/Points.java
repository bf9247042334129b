package egx.enumerate.classes;

import egx.compute.bulk.BadInputException;
import egx.enumerate.ClassBlock;
import egx.enumerate.Names;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The points of N^d with coordinate sum alpha, numbered from 0 in descending lexicographic order,
 * so that (alpha, 0, …, 0) is point 0. A set of points is a mask: bit i of word i / 64 is point i.
 */
public final class Points {
  private static final Comparator<long[]> DESCENDING = (a, b) -> Arrays.compare(b, a);

  private final int d;
  private final int alpha;
  private final long[][] points;

  public Points(int d, int alpha) {
    this.d = d;
    this.alpha = alpha;
    points = new long[Family.pointCount(d, alpha)][];
    long[] point = new long[d];
    point[0] = alpha;
    for (int i = 0; i < points.length; i++) {
      points[i] = point.clone();
      // The successor moves one unit right from the last position that can, and gathers the tail.
      int from = d - 2;
      while (from >= 0 && point[from] == 0) {
        from--;
      }
      if (from >= 0) {
        long tail = point[d - 1];
        point[d - 1] = 0;
        point[from]--;
        point[from + 1] = tail + 1;
      }
    }
  }

  public int d() {
    return d;
  }

  public int count() {
    return points.length;
  }

  /** The length of a mask. */
  public int words() {
    return (points.length + Long.SIZE - 1) / Long.SIZE;
  }

  public long[] get(int index) {
    return points[index];
  }

  public long[][] get(int[] indices) {
    long[][] chosen = new long[indices.length][];
    Arrays.setAll(chosen, i -> points[indices[i]]);
    return chosen;
  }

  /** The number of a point, or a negative value if it is none of these. */
  public int indexOf(long[] point) {
    return Arrays.binarySearch(points, point, DESCENDING);
  }

  /** The numbers of the points alpha·e_i. */
  int[] purePowers() {
    return IntStream.range(0, points.length)
        .filter(p -> Arrays.stream(points[p]).anyMatch(entry -> entry == alpha))
        .toArray();
  }

  public long[] mask(int[] indices) {
    long[] mask = new long[words()];
    for (int index : indices) {
      mask[index / Long.SIZE] |= 1L << index;
    }
    return mask;
  }

  /** The points of a mask, in their order. */
  public long[][] generators(long[] mask) {
    return get(BitSet.valueOf(mask).stream().toArray());
  }

  /** For a block of sets of these points. */
  public Names names(ClassBlock block) {
    return block.names(d, (long) alpha, 0, mask -> new Named(this, mask));
  }

  private record Named(Points points, long[] mask) implements Names.Name {
    @Override
    public String label() {
      return points.label(mask);
    }

    @Override
    public long[][] generators() {
      return points.generators(mask);
    }
  }

  /** The generators that a label stands for; empty if the text does not have the form of one. */
  public static Optional<long[][]> generatorsOfLabel(String text) {
    Matcher label = Pattern.compile("d(\\d{1,2})a(\\d{1,5})-([0-9a-f]+)").matcher(text);
    if (!label.matches()) {
      return Optional.empty();
    }
    Points points = new Points(Integer.parseInt(label.group(1)), Integer.parseInt(label.group(2)));
    BigInteger mask = new BigInteger(label.group(3), 16);
    if (mask.signum() == 0 || mask.bitLength() > points.count()) {
      throw new BadInputException(
          "the label " + text + " names no set of the " + points.count() + " points of its family");
    }
    return Optional.of(
        points.get(IntStream.range(0, points.count()).filter(mask::testBit).toArray()));
  }

  /** The label of the class with this representative: d, alpha and the mask in hexadecimal. */
  public String label(long[] mask) {
    BigInteger number = BigInteger.ZERO;
    for (int index : BitSet.valueOf(mask).stream().toArray()) {
      number = number.setBit(index);
    }
    return "d" + d + "a" + alpha + "-" + number.toString(16);
  }
}
