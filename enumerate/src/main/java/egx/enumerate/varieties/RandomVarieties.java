package egx.enumerate.varieties;

import egx.math.budget.Budget;
import egx.math.lattice.Relations;
import egx.math.lattice.Vectors;
import egx.math.semigroup.PointConfiguration;
import egx.math.toric.PolytopeMoves;
import egx.math.toric.VarietyMoves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/**
 * Draws varieties of a family without any forest of polytopes, so that an audit can look for them
 * in a sweep. A lattice of relations changes by random steps within the degree, and drifts towards
 * a rank and a codimension that are drawn first.
 */
public final class RandomVarieties {
  private static final int STEPS = 120;
  private static final int STEPS_FOR_EACH_POINT = 25;

  /** A polytope gets its other points after the walk, which is slow with many relations. */
  private static final int CODIM_TO_FILL = 12;

  private final VarietyFamily family;
  private final Random random;
  private final int rank;
  private final int codim;

  private RandomVarieties(VarietyFamily family, long seed) {
    this.family = family;
    random = new Random(seed);
    int degree = family.maxDegree();
    Integer dim = family.dim();
    // Most varieties have a small codimension, and each relation more allows less dimension.
    int most = family.hasOnlyPolytopes() ? Math.min(degree - 1, CODIM_TO_FILL) : degree - 1;
    codim = 1 + random.nextInt(1 + random.nextInt(Math.max(1, most)));
    int highest = Math.max(codim + 2, 2 * degree / codim + 1);
    int top = Math.min(highest, dim == null ? 2 * degree - 1 : dim);
    rank = dim != null && random.nextInt(3) > 0 ? top : 2 + random.nextInt(top - 1);
  }

  /** The generators of a variety; empty if the walk of this seed never enters the family. */
  public static Optional<long[][]> draw(VarietyFamily family, long seed) {
    return new RandomVarieties(family, seed).walk();
  }

  private Optional<long[][]> walk() {
    long[][] relations = {{1, -2, 1}};
    long[][] last = null;
    for (int i = 0; i < STEPS + STEPS_FOR_EACH_POINT * (rank + codim); i++) {
      long[][] next = move(relations);
      int change = distance(next) - distance(relations);
      boolean accepted = change <= 0 || random.nextInt(12 * change) == 0;
      long[][] points =
          accepted ? PointConfiguration.withRelations(next, family.maxDegree()).orElse(null) : null;
      if (points != null) {
        relations = new Relations(points).shortBasis();
        last = isInFamily(points) ? points : last;
      }
    }
    return Optional.ofNullable(last)
        .map(points -> family.hasOnlyPolytopes() ? filled(points) : points)
        .filter(this::isInFamily)
        .map(this::cone);
  }

  private static long[][] filled(long[][] points) {
    return VarietyMoves.withoutNegatives(
        PolytopeMoves.filled(points, Integer.MAX_VALUE, Budget.unlimited()));
  }

  private int distance(long[][] relations) {
    return relations.length == 0
        ? Integer.MAX_VALUE / 16
        : Math.abs(relations.length - codim)
            + Math.abs(relations[0].length - relations.length - rank);
  }

  private boolean isInFamily(long[][] generators) {
    int ownRank = generators[0].length;
    int dim = Objects.requireNonNullElse(family.dim(), ownRank);
    int size = dim + generators.length - ownRank;
    return ownRank <= dim && size >= family.minGenerators() && size <= family.mostGenerators(dim);
  }

  /** A random change that keeps the sum of each relation 0. It may use two new points. */
  private long[][] move(long[][] relations) {
    int old = relations[0].length;
    List<long[]> rows = new ArrayList<>();
    Arrays.stream(relations).forEach(row -> rows.add(Arrays.copyOf(row, old + 2)));
    int kind = random.nextInt(8);
    if (kind == 0) {
      rows.remove(random.nextInt(rows.size()));
    } else if (kind <= 3) {
      long[] row = new long[old + 2];
      shift(row, old, kind == 1 ? old + 1 : random.nextInt(old), 1);
      for (int terms = random.nextInt(4) == 0 ? 2 : 1; terms > 0; terms--) {
        shift(row, random.nextInt(old), random.nextInt(old), factor());
      }
      rows.add(row);
    } else {
      int to = random.nextInt(old);
      int from = kind <= 5 ? old : random.nextInt(old);
      long times = factor();
      int only = random.nextInt(2 * rows.size());
      // All of one Gale vector moves to another point, or an entry of one relation does.
      for (int i = 0; i < rows.size(); i++) {
        long[] row = rows.get(i);
        shift(row, to, from, kind == 7 ? -row[to] : i == only % rows.size() ? times : 0);
      }
    }
    return withoutUnused(rows.toArray(long[][]::new));
  }

  private long factor() {
    return (random.nextInt(4) == 0 ? 1 + random.nextInt(4) : 1) * (random.nextBoolean() ? 1L : -1L);
  }

  private static void shift(long[] row, int to, int from, long amount) {
    row[to] += amount;
    row[from] -= amount;
  }

  /** Removes the points that occur in no relation. A move never cancels all relations. */
  private static long[][] withoutUnused(long[][] rows) {
    return rows.length == 0
        ? rows
        : Vectors.transpose(Vectors.withoutZeros(Vectors.transpose(rows)));
  }

  /** Adds the apexes that a family of one dimension asks for. */
  private long[][] cone(long[][] base) {
    int dim = Objects.requireNonNullElse(family.dim(), base[0].length);
    long[][] units = Arrays.copyOfRange(Vectors.identity(dim), base[0].length, dim);
    long[][] apexes = Vectors.map(units, unit -> Vectors.times(Vectors.sum(base[0]), unit));
    return Vectors.concat(Vectors.map(base, point -> Arrays.copyOf(point, dim)), apexes);
  }
}
