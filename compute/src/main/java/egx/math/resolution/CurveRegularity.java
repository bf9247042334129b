package egx.math.resolution;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;

/** The regularity of a projective monomial curve, from its summands (Lemma 2.9). */
public final class CurveRegularity {
  private static final int MOST_ELEMENTS = 8_000_000;

  private final long alpha;
  private final Budget budget;

  /** For each member of B_A, its degree, and its place from 0 to alpha times that degree. */
  private final IntArrayList degrees = new IntArrayList();

  private final LongArrayList places = new LongArrayList();

  /** Each class is a linked list, by falling place. A link is a member's number plus 1, or 0. */
  private final int[] first;

  private final IntArrayList next = new IntArrayList();

  private CurveRegularity(long alpha, Budget budget) {
    Budget.requireAtMost(alpha, MOST_ELEMENTS, "summands of a curve");
    budget.spend(2 * alpha);
    this.alpha = alpha;
    this.budget = budget;
    first = new int[(int) alpha];
  }

  /** The regularity, over every field, of points of degree 1 that span Z^2. */
  public static Regularity regularity(long[][] points, long[][] rays, Budget budget) {
    long[] normal = {rays[0][1], Math.negateExact(rays[0][0])};
    long[] exponents =
        Arrays.stream(points)
            .mapToLong(point -> Math.absExact(Vectors.dot(normal, point)))
            .sorted()
            .toArray();
    CurveRegularity curve = new CurveRegularity(exponents[exponents.length - 1], budget);
    return Regularity.of(curve.find(exponents));
  }

  private long find(long[] exponents) {
    offer(0, 0);
    for (int member = 0; member < places.size(); member++) {
      budget.spend(exponents.length);
      for (int k = 1; k < exponents.length - 1; k++) {
        offer(degrees.get(member) + 1, places.get(member) + exponents[k]);
      }
    }
    long reg = degrees.get(degrees.size() - 1);
    for (int member = 0; member < places.size(); member++) {
      int after = next.get(member) - 1;
      if (after >= 0) {
        long apart = (places.get(member) - places.get(after)) / alpha;
        reg = Math.max(reg, degrees.get(after) + apart - 1);
      }
    }
    return reg;
  }

  /**
   * Adds a point to B_A unless a member of its class is below it. Only the first member that is no
   * higher in place needs a test, since it is the lowest of those in the other coordinate.
   */
  private void offer(int degree, long place) {
    int own = (int) (place % alpha);
    int before = -1;
    int after = first[own] - 1;
    for (; after >= 0 && places.get(after) > place; after = next.get(after) - 1) {
      budget.spend(1);
      before = after;
    }
    if (after >= 0 && place - places.get(after) <= alpha * (degree - degrees.get(after))) {
      return;
    }
    Budget.requireAtMost(places.size(), MOST_ELEMENTS, "module generators");
    degrees.add(degree);
    places.add(place);
    next.add(after + 1);
    if (before < 0) {
      first[own] = places.size();
    } else {
      next.set(before, places.size());
    }
  }
}
