package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.lattice.Tableau;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the cone of some vectors by the simplex method. It goes on from the basis
 * of the last question, and remembers each inequality that has shut a point out.
 */
public final class ConeOracle {
  /** Up to this many rays, a linear program for each is cheap. */
  static final int FEW_RAYS = 100;

  private final int count;
  private final int width;
  private final Budget budget;

  /** The columns of the tableau are the generators, the unit vectors, a point, and a direction. */
  private final Tableau tableau;

  private final boolean[] excluded;
  private final List<long[]> inequalities = new ArrayList<>();

  public ConeOracle(long[][] generators, Budget budget) {
    this.budget = budget;
    count = generators.length;
    width = generators[0].length;
    budget.spend((long) width * width * count / 4);
    tableau = Tableau.of(generators, Vectors.concat(Vectors.identity(width), new long[2][width]));
    excluded = new boolean[count];
  }

  /** A linear form that is positive on each of these vectors; empty if 0 is a sum of some. */
  public static Optional<long[]> positiveForm(long[][] vectors, Budget budget) {
    int width = vectors[0].length;
    long[] above = Vectors.append(new long[width], 1);
    return Optional.ofNullable(
            new ConeOracle(Vectors.lifted(vectors), budget).separate(above, new long[width + 1]))
        .map(form -> Vectors.makePrimitive(Arrays.copyOf(form, width)));
  }

  /** The position of the first generator on each extremal ray of a pointed cone, ascending. */
  public static int[] rays(long[][] generators, Budget budget) {
    ConeOracle cone = new ConeOracle(generators, budget);
    long[] none = new long[cone.width];
    for (int g = generators.length - 1; g >= 0; g--) {
      cone.excluded[g] = true;
      cone.excluded[g] = cone.leaveBasis(g) && cone.separate(generators[g], none) == null;
    }
    return IntStream.range(0, generators.length).filter(g -> !cone.excluded[g]).toArray();
  }

  /**
   * Some generators that span the same cone. As in Clarkson's method, each generator is only
   * compared with the few that were extreme for a separating form. If those become too many, all
   * generators that are still in doubt stay.
   */
  public static long[][] thinned(long[][] generators, Budget budget) {
    if (generators.length <= FEW_RAYS) {
      return generators;
    }
    BitSet open = new BitSet();
    open.set(1, generators.length);
    BitSet kept = BitSet.valueOf(new long[] {1});
    while (!open.isEmpty() && kept.cardinality() <= FEW_RAYS) {
      ConeOracle cone = new ConeOracle(Vectors.select(generators, kept.stream().toArray()), budget);
      for (int g = open.nextSetBit(0); g >= 0; g = open.nextSetBit(g + 1)) {
        open.set(g, !cone.contains(generators[g]));
      }
      for (long[] form : cone.inequalities) {
        budget.spend((long) generators.length * form.length / 8);
        open.stream()
            .boxed()
            .min(Comparator.comparingLong(g -> Vectors.dot(form, generators[g])))
            .ifPresent(kept::set);
      }
      open.andNot(kept);
    }
    kept.or(open);
    return Vectors.select(generators, kept.stream().toArray());
  }

  /** Pivots a generator out of the basis. False if the other generators span less. */
  private boolean leaveBasis(int generator) {
    int row = tableau.rowOf[generator];
    for (int j = 0; j < count && row >= 0; j++) {
      if (!excluded[j] && tableau.rows[row][j] != 0) {
        tableau.pivot(row, j);
        return true;
      }
    }
    return row < 0;
  }

  public boolean contains(long[] point) {
    return contains(point, new long[width]);
  }

  /** Whether the point, moved a little in a direction, is in the cone. */
  boolean contains(long[] point, long[] direction) {
    for (int i = 0; i < inequalities.size(); i++) {
      long height = Vectors.dot(inequalities.get(i), point);
      if (height < 0 || (height == 0 && Vectors.dot(inequalities.get(i), direction) < 0)) {
        Collections.swap(inequalities, i, i / 2);
        budget.spend((long) i * width / 8);
        return false;
      }
    }
    budget.spend((long) inequalities.size() * width / 8);
    long[] form = separate(point, direction);
    if (form != null) {
      // Trying a longer list of inequalities would cost more than pivoting.
      if (inequalities.size() > 2 * count + width) {
        inequalities.remove(inequalities.size() - 1);
      }
      inequalities.add(form);
    }
    return form == null;
  }

  /**
   * A form that is negative on the moved point and on no generator, or null if the point is in the
   * cone. Each pivot takes the least column, so the search ends by Bland's rule.
   */
  private long @Nullable [] separate(long[] point, long[] direction) {
    int last = count + width;
    for (int i = 0; i < width; i++) {
      long[] row = tableau.rows[i];
      long[] form = Arrays.copyOfRange(row, count, last);
      row[last] = Vectors.dot(form, point);
      row[last + 1] = Vectors.dot(form, direction);
      if (tableau.basic[i] < 0 && sign(row) != 0) {
        return Vectors.makePrimitive(Vectors.times(-sign(row), form));
      }
    }
    while (true) {
      budget.spend(10 + (long) width * last / 16);
      int row = -1;
      for (int i = 0; i < width; i++) {
        if (sign(tableau.rows[i]) < 0 && (row < 0 || tableau.basic[i] < tableau.basic[row])) {
          row = i;
        }
      }
      if (row < 0) {
        return null;
      }
      int column = 0;
      while (column < count && (tableau.rows[row][column] >= 0 || excluded[column])) {
        column++;
      }
      if (column == count) {
        return Vectors.makePrimitive(Arrays.copyOfRange(tableau.rows[row], count, last));
      }
      tableau.pivot(row, column);
    }
  }

  private int sign(long[] row) {
    return Long.signum(row[count + width] != 0 ? row[count + width] : row[count + width + 1]);
  }
}
