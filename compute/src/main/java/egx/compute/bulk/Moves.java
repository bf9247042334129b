package egx.compute.bulk;

import egx.compute.Semigroups;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.fullsets.FullSet;
import egx.compute.internal.lattice.Lattice;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.variety.VarietyLabel;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Small changes to a variety of one dimension. It is given by distinct points of coordinate sum 1
 * that span all of Z^dim.
 */
public final class Moves {
  /** One move in so many adds a point, and one drops a point. */
  private static final int KINDS = 12;

  /** Once a point has a greater square, the coordinates are changed to short ones. */
  private static final long LONG = 1 << 12;

  private Moves() {}

  /** The unit vectors, and so many random points near them. */
  public static long[][] start(int dim, int codim, Random random) {
    long[][] points = Vectors.identity(dim);
    while (points.length < dim + codim) {
      points = withOneMore(points, random).orElse(points);
    }
    return points;
  }

  /** An isomorphic copy in that form. The points must be homogeneous and distinct. */
  public static long[][] start(long[][] points) {
    return Budget.checked(() -> shortened(FullSet.affine(points)));
  }

  /**
   * Mostly one point is moved by the difference of two others. Sometimes one is added or dropped.
   * Empty if the change leads to no such set.
   */
  public static Optional<long[][]> next(long[][] points, int maxCodim, Random random) {
    int dim = points[0].length;
    int kind = points.length < 3 ? 0 : random.nextInt(KINDS);
    int moved = random.nextInt(points.length);
    return Budget.<Optional<long[][]>>withinLimits(
            () -> {
              if (kind == 0) {
                return points.length - dim < maxCodim
                    ? withOneMore(points, random)
                    : Optional.empty();
              }
              if (kind == 1) {
                long[][] rest =
                    IntStream.range(0, points.length)
                        .filter(p -> p != moved)
                        .mapToObj(p -> points[p])
                        .toArray(long[][]::new);
                return Lattice.spannedBy(rest).rank() == dim
                    ? Optional.of(start(rest))
                    : Optional.<long[][]>empty();
              }
              int to = (moved + 1 + random.nextInt(points.length - 1)) % points.length;
              int from = random.nextInt(points.length);
              while (from == moved || from == to) {
                from = random.nextInt(points.length);
              }
              return with(
                  points,
                  moved,
                  Vectors.plus(points[moved], Vectors.minus(points[to], points[from])));
            })
        .flatMap(found -> found);
  }

  private static Optional<long[][]> withOneMore(long[][] points, Random random) {
    long[][] three =
        random.ints(3, 0, points.length).mapToObj(p -> points[p]).toArray(long[][]::new);
    return with(points, points.length, Vectors.plus(three[0], Vectors.minus(three[1], three[2])));
  }

  private static Optional<long[][]> with(long[][] points, int place, long[] point) {
    for (long[] other : points) {
      if (Arrays.equals(other, point)) {
        return Optional.empty();
      }
    }
    long[][] changed = Arrays.copyOf(points, Math.max(points.length, place + 1));
    changed[place] = point;
    return Optional.of(Vectors.dot(point, point) > LONG ? start(changed) : changed);
  }

  /** From coordinates in the affine lattice. */
  private static long[][] shortened(long[][] affine) {
    long[][] rows =
        Vectors.transpose(
            Arrays.stream(affine)
                .map(point -> Vectors.minus(point, affine[0]))
                .toArray(long[][]::new));
    Vectors.shorten(rows, rows, Vectors::dot);
    long[][] all = Arrays.copyOf(rows, rows.length + 1);
    all[rows.length] =
        Arrays.stream(Vectors.total(rows)).map(sum -> Math.subtractExact(1, sum)).toArray();
    return Vectors.transpose(all);
  }

  /** An isomorphic copy with short coordinates in N^dim. */
  public static long[][] withoutNegatives(long[][] points) {
    return Semigroups.homogenize(
        VarietyLabel.fromZero(
            Arrays.stream(start(points))
                .map(point -> Arrays.copyOf(point, point.length - 1))
                .toArray(long[][]::new)));
  }
}
