package egx.math.resolution;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.carrotsearch.hppc.predicates.LongLongPredicate;
import egx.math.budget.Budget;
import egx.math.homology.Homology;
import egx.math.lattice.Apexes;
import egx.math.lattice.Lattice;
import egx.math.lattice.RanksOverFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Betti table of a homogeneous semigroup whose reg is known, from the critical cells of a
 * {@link KoszulMatching} (Algorithm 4.15). There are few more of them than Betti numbers, so most
 * multidegrees need no linear algebra.
 */
public final class MorseComplex {
  /** These two limits keep the lists of cells within about 250 MB. */
  private static final int MAX_CELLS = 4_000_000;

  private static final int MAX_MULTIDEGREES = 1_000_000;

  /** Another matching is tried for each so many cells, while all have at most so many monomials. */
  private static final int CELLS_FOR_A_RETRY = 1_000;

  private static final int MONOMIALS_IN_RETRIES = 2_000_000;

  /** How many cells are tried as a witness that a Betti number is not zero. */
  private static final int WITNESSES = 8;

  /** The critical cells at one place of the Betti table. */
  private record Cells(MorseComplex complex, int index, long level) implements Syzygies.Place {
    @Override
    public Homology homology() {
      return complex.homology(index, (int) level);
    }

    @Override
    public boolean isPlainlyNeverZero() {
      return complex.isPlainlyNeverZero(index, (int) level);
    }
  }

  private final int characteristic;
  private final Budget budget;
  private final KoszulMatching matching;
  private final GradientFlow flow;

  /** By index and row, a diagonal form of the differential from there, once it is known. */
  private final long[][] @Nullable [] diagonals;

  /**
   * Counts the critical cells.
   *
   * @param points the minimal generators, in coordinates of their lattice; not all are apexes
   * @param regularity a bound on reg over every field
   */
  public MorseComplex(long[][] points, int regularity, int characteristic, Budget budget) {
    this.characteristic = characteristic;
    this.budget = budget;
    // A cone has the Betti table of its base, which has far fewer monomials.
    long[][] base = Apexes.removed(points);
    long[][] ordered =
        base.length == points.length ? points.clone() : Lattice.spannedBy(base).coordinates(base);
    Arrays.sort(ordered, Arrays::compare);
    Budget.requireAtMost(ordered.length - 1, GradientFlow.FACE_BITS, "variables in a matching");
    matching = match(ordered, regularity, budget);
    flow = new GradientFlow(matching, budget);
    diagonals = new long[ordered.length][regularity + 1][];
  }

  /**
   * A matching with few critical cells above the row reg. Those cells must all cancel, so they are
   * mere work. Any point can be x_0, and if one leaves millions of them, another often leaves none.
   */
  private static KoszulMatching match(long[][] points, int regularity, Budget budget) {
    int topDegree = Math.addExact(regularity, 2);
    KoszulMatching best = new KoszulMatching(points, topDegree, budget);
    int tries = Math.min(points.length, MONOMIALS_IN_RETRIES / best.ring.size());
    for (int k = 1; k < tries && best.cellsInLastRow() > (long) CELLS_FOR_A_RETRY * k; k++) {
      long[][] reordered = points.clone();
      Collections.swap(Arrays.asList(reordered), 0, points.length - k);
      KoszulMatching other =
          Budget.withinLimits(() -> new KoszulMatching(reordered, topDegree, budget)).orElse(best);
      best = other.cellsInLastRow() < best.cellsInLastRow() ? other : best;
    }
    return best;
  }

  public List<Syzygies.Place> places() {
    List<Syzygies.Place> places = new ArrayList<>();
    for (int index = 0; index < diagonals.length; index++) {
      for (int row = 0; row < diagonals[index].length; row++) {
        if (count(index, row) > 0) {
          places.add(new Cells(this, index, row));
        }
      }
    }
    return places;
  }

  private long count(int index, int row) {
    return index < 0 || index >= diagonals.length || row < 0 ? 0 : matching.counts[index][row];
  }

  private Homology homology(int index, int row) {
    long[] into = diagonal(index + 1, row - 1);
    return Homology.of(count(index, row), into, diagonal(index, row), characteristic);
  }

  /**
   * More cells than both neighbouring places have cannot all cancel. Nor can a cell whose
   * differential is zero, and which occurs in no differential (Lemma 4.17).
   */
  private boolean isPlainlyNeverZero(int index, int row) {
    long before = count(index + 1, row - 1);
    long after = count(index - 1, row + 1);
    if (count(index, row) - before > after) {
      return true;
    }
    int[] failed = {0};
    LongLongPredicate tryCell =
        (cell, key) ->
            !((before == 0 || flow.vanishes(cell, false))
                    && (after == 0 || flow.vanishes(cell, true)))
                && ++failed[0] < WITNESSES;
    return !matching.visitCriticalCells(index, row, tryCell) && failed[0] < WITNESSES;
  }

  private long[] diagonal(int index, int row) {
    if (count(index, row) == 0 || count(index - 1, row + 1) == 0) {
      return new long[0];
    }
    if (diagonals[index][row] == null) {
      boolean down = count(index, row) <= count(index - 1, row + 1);
      diagonals[index][row] = down ? follow(index, row, true) : follow(index - 1, row + 1, false);
    }
    return diagonals[index][row];
  }

  /**
   * A diagonal form of the differential out of a place or into it, one multidegree at a time. Two
   * multidegrees may share a key, and their matrices are then the two blocks of one matrix.
   */
  private long[] follow(int index, int row, boolean down) {
    Budget.requireAtMost(count(index, row), MAX_CELLS, "critical cells");
    LongObjectHashMap<LongArrayList> byKey = new LongObjectHashMap<>();
    matching.visitCriticalCells(
        index,
        row,
        (cell, key) -> {
          if (!byKey.containsKey(key)) {
            Budget.requireAtMost(byKey.size(), MAX_MULTIDEGREES, "multidegrees of critical cells");
            byKey.put(key, new LongArrayList());
          }
          byKey.get(key).add(cell);
          return true;
        });
    LongArrayList diagonal = new LongArrayList();
    for (var cells : byKey) {
      diagonal.add(RanksOverFields.diagonal(flow.matrix(cells.value, down), budget));
    }
    return diagonal.toArray();
  }
}
