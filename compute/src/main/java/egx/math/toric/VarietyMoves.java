package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import egx.math.symmetry.VarietyLabel;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The small changes by which a hunt walks among the varieties of one dimension. A variety is given
 * in <em>walk form</em>: by distinct points of coordinate sum 1 that span all of Z^dim.
 */
public final class VarietyMoves {
  /** Among this many moves, one adds a point, one drops a point, and half change a relation. */
  private static final int KINDS = 24;

  /** Above this codimension a short basis of the relations is costly, and says little. */
  private static final int FEW_RELATIONS = 12;

  /** Once a point has a greater squared length, the coordinates are changed to short ones. */
  private static final long LONG = 1 << 12;

  private VarietyMoves() {}

  /**
   * The unit vectors, a point that ties them together, and random points near those, up to this
   * codimension. Mostly it ties all, so that the variety is no cone: a walk hardly finds its way
   * out of the cones of a high dimension.
   */
  public static long[][] randomStart(int dim, int codim, Random random) {
    int tied = Math.min(dim, 2 + random.nextInt(3 * dim));
    long[][] points = Arrays.copyOf(Vectors.identity(dim), dim + 1);
    points[dim] = new long[dim];
    for (int j = 0; j < tied; j++) {
      points[dim][j] = j % 2 == 0 ? 1 : -1;
    }
    points[dim][0] += 1 - tied % 2;
    while (points.length < dim + codim) {
      points = withOneMore(points, random).orElse(points);
    }
    return points;
  }

  /** An isomorphic copy in walk form. The points must be homogeneous and distinct. */
  public static long[][] inWalkForm(long[][] points) {
    return Budget.checked(() -> shortened(Lattice.affineCoordinates(points)));
  }

  /** A random neighbour, or empty if the change that was drawn leads out of the walk form. */
  public static Optional<long[][]> neighbour(long[][] points, int maxCodim, Random random) {
    return Budget.withinLimits(() -> changed(points, maxCodim, random)).flatMap(found -> found);
  }

  private static Optional<long[][]> changed(long[][] points, int maxCodim, Random random) {
    int codim = points.length - points[0].length;
    int kind = points.length < 3 ? 0 : random.nextInt(KINDS);
    return switch (kind) {
      case 0 -> codim < maxCodim ? withOneMore(points, random) : Optional.empty();
      case 1 -> without(points, random.nextInt(points.length));
      default ->
          kind >= KINDS / 2 && codim > 0 && codim <= FEW_RELATIONS
              ? withAnotherRelation(points, random)
              : withOneMoved(points, random);
    };
  }

  private static Optional<long[][]> without(long[][] points, int dropped) {
    int[] kept = IntStream.range(0, points.length).filter(p -> p != dropped).toArray();
    long[][] rest = Vectors.select(points, kept);
    return Lattice.spannedBy(rest).rank() == points[0].length
        ? Optional.of(inWalkForm(rest))
        : Optional.empty();
  }

  /** Moves a point by the difference of two others, which changes each relation that it is in. */
  private static Optional<long[][]> withOneMoved(long[][] points, Random random) {
    int moved = random.nextInt(points.length);
    int to = other(moved, points.length, random);
    int from = other(moved, points.length, random);
    while (from == to) {
      from = other(moved, points.length, random);
    }
    return withPointAt(
        points, moved, Vectors.plus(points[moved], Vectors.minus(points[to], points[from])));
  }

  /**
   * In one relation of a short basis, a point gives another 1 of its coefficient, or all of it, or
   * the two exchange theirs. Varieties near the bound have one long relation and some very short
   * ones, and this changes one of them alone. The longest is taken twice as often as another.
   */
  private static Optional<long[][]> withAnotherRelation(long[][] points, Random random) {
    long[][] relations = ToricIdeal.shortRelations(points, Budget.unlimited());
    long[] changed =
        relations[Math.min(random.nextInt(relations.length + 1), relations.length - 1)];
    int kind = random.nextInt(3);
    int from = random.nextInt(points.length);
    while (kind == 1 && changed[from] == 0) {
      from = random.nextInt(points.length);
    }
    int to = other(from, points.length, random);
    long given =
        kind == 0 ? 1 : kind == 1 ? changed[from] : Math.subtractExact(changed[from], changed[to]);
    if (given == 0) {
      return Optional.empty();
    }
    changed[from] = Math.subtractExact(changed[from], given);
    changed[to] = Math.addExact(changed[to], given);
    long[][] forms = ToricIdeal.shortRelations(Vectors.transpose(relations), Budget.unlimited());
    long[][] found = Vectors.transpose(forms);
    return forms.length == points[0].length && Vectors.distinct(found).length == found.length
        ? Optional.of(inWalkForm(found))
        : Optional.empty();
  }

  private static int other(int point, int points, Random random) {
    return (point + 1 + random.nextInt(points - 1)) % points;
  }

  private static Optional<long[][]> withOneMore(long[][] points, Random random) {
    long[][] three = Vectors.select(points, random.ints(3, 0, points.length).toArray());
    return withPointAt(
        points, points.length, Vectors.plus(three[0], Vectors.minus(three[1], three[2])));
  }

  private static Optional<long[][]> withPointAt(long[][] points, int place, long[] point) {
    if (Arrays.stream(points).anyMatch(other -> Arrays.equals(other, point))) {
      return Optional.empty();
    }
    long[][] changed = Arrays.copyOf(points, Math.max(points.length, place + 1));
    changed[place] = point;
    return Optional.of(Vectors.dot(point, point) > LONG ? inWalkForm(changed) : changed);
  }

  /** Turns coordinates in the affine lattice into short ones in walk form. */
  private static long[][] shortened(long[][] affine) {
    long[][] rows = Vectors.transpose(Vectors.map(affine, p -> Vectors.minus(p, affine[0])));
    Vectors.shorten(rows, rows, Vectors::dot);
    long[] last =
        Arrays.stream(Vectors.total(rows)).map(sum -> Math.subtractExact(1, sum)).toArray();
    return Vectors.transpose(Vectors.concat(rows, last));
  }

  /** An isomorphic copy with short coordinates in N^dim. */
  public static long[][] withoutNegatives(long[][] points) {
    long[][] affine =
        Vectors.map(inWalkForm(points), point -> Arrays.copyOf(point, point.length - 1));
    return Generators.homogenize(VarietyLabel.fromZero(affine));
  }
}
