package egx.enumerate.pointsets;

import egx.enumerate.subsets.PermutationGroup;
import egx.math.budget.BadInputException;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points of degree 1 with the group of their symmetries (Definition 10.1). The points are numbered
 * from 0 in descending lexicographic order, and a set of them is a {@link PermutationGroup#mask
 * mask}.
 */
public abstract sealed class GroundSet permits DilatedSimplex, UserPoints {
  static final Comparator<long[]> DESCENDING = (a, b) -> Arrays.compare(b, a);

  /** The group's table can be large, and the tasks of one executor all want the same. */
  private static volatile @Nullable GroundSet latest;

  private final String name;
  private final int rank;
  private final @Nullable Long commonSum;
  private @Nullable PermutationGroup group;
  final long[][] points;

  /** The points in small coordinates, for convex hulls. A linear isomorphism leads to them. */
  final long[][] compact;

  GroundSet(String name, long[][] points, long[][] compact, int rank, @Nullable Long commonSum) {
    this.name = name;
    this.points = points;
    this.compact = compact;
    this.rank = rank;
    this.commonSum = commonSum;
  }

  public int rank() {
    return rank;
  }

  /** The coordinate sum alpha, if all points have the same. */
  public @Nullable Long commonSum() {
    return commonSum;
  }

  /** The table of the symmetries. Refuses one that is too large. */
  public synchronized PermutationGroup group() {
    if (group == null) {
      GroundSet other = latest;
      group = other != null && isSameAs(other) ? other.group() : buildGroup();
      latest = this;
    }
    return group;
  }

  private boolean isSameAs(GroundSet other) {
    return name.equals(other.name) && Arrays.deepEquals(points, other.points);
  }

  abstract PermutationGroup buildGroup();

  /** Counts the symmetries by their {@link Burnside#cycles cycles} on the points not forced. */
  abstract Map<List<Integer>, Long> cycleTypes(int[] forced);

  /** The part of each label before its hyphen. */
  public String name() {
    return name;
  }

  /** The number of coordinates. */
  public int d() {
    return points[0].length;
  }

  public int size() {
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
    return Vectors.select(points, indices);
  }

  /** The number of a point, or a negative value if the ground set lacks it. */
  public int indexOf(long[] point) {
    return Arrays.binarySearch(points, point, DESCENDING);
  }

  /** The numbers of some points of the ground set. */
  public int[] numbers(long[][] set) {
    return Arrays.stream(set).mapToInt(this::indexOf).toArray();
  }

  /** The other points of a hull. They lie between its first and its last vertex. */
  int[] pointsInside(int[] vertices, Cone hull) {
    return IntStream.range(vertices[0], vertices[vertices.length - 1])
        .filter(p -> Arrays.binarySearch(vertices, p) < 0 && hull.contains(compact[p]))
        .toArray();
  }

  public long[] mask(int[] indices) {
    return PermutationGroup.mask(indices, words());
  }

  /** The points of a mask, in their order. */
  public long[][] generators(long[] mask) {
    return get(BitSet.valueOf(mask).stream().toArray());
  }

  /** The points of a label that was made for this ground set. */
  public long[][] generators(String label) {
    BigInteger mask = new BigInteger(label.substring(label.indexOf('-') + 1), 16);
    if (mask.signum() == 0 || mask.bitLength() > size()) {
      throw new BadInputException(
          "the label " + label + " names no set of the " + size() + " points of its family");
    }
    return get(IntStream.range(0, size()).filter(mask::testBit).toArray());
  }

  /** The generators that a label stands for; empty if the text does not have the form of one. */
  public static Optional<long[][]> generatorsOfLabel(String text) {
    if (text.matches(UserPoints.NAME_PATTERN + "-[0-9a-f]+")) {
      throw new BadInputException(
          "the label "
              + text
              + " has its meaning only in its run; give the generators or the variety of its row,"
              + " or give analyze the points by --within");
    }
    Matcher label = Pattern.compile("d(\\d{1,2})a(\\d{1,5})-[0-9a-f]+").matcher(text);
    if (!label.matches()) {
      return Optional.empty();
    }
    int d = Integer.parseInt(label.group(1));
    return Optional.of(new DilatedSimplex(d, Integer.parseInt(label.group(2))).generators(text));
  }

  /** The label of the class with this representative: the name and the mask in hexadecimal. */
  public String label(long[] mask) {
    BigInteger number = BigInteger.ZERO;
    for (int index : BitSet.valueOf(mask).stream().toArray()) {
      number = number.setBit(index);
    }
    return name + "-" + number.toString(16);
  }
}
