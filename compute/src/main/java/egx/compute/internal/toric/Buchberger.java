package egx.compute.internal.toric;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Buchberger's algorithm for a lattice ideal under a reverse lexicographic order, from a generating
 * set. A binomial is a vector, whose positive part is the leading term. See "Toric ideal" in
 * method.md.
 *
 * <p>Only some variables are <em>restricted</em> to powers from 0 up. The others are units, but
 * count for the order. A variable is <em>graded</em> if it has positive weight in a grading that
 * gives no variable a negative one, and the units none. Two terms with such a factor in common are
 * joined in a lower degree, so their pair needs no more work.
 */
final class Buchberger {
  /** A generator, or the pair of two moves. */
  private record Pending(long degree, long[] first, long @Nullable [] second)
      implements Comparable<Pending> {
    @Override
    public int compareTo(Pending other) {
      return Long.compare(degree, other.degree);
    }
  }

  private static final int SMALL = 1 << 10;

  private final long[] weights;
  private final int[] cheapestFirst;
  private final boolean[] restricted;
  private final boolean[] graded;
  private final Budget budget;
  private final MoveIndex index = new MoveIndex();
  private final PriorityQueue<Pending> queue = new PriorityQueue<>();
  private final long[] multiple;

  /** The moves whose leads no later one divides. */
  private final List<Move> basis = new ArrayList<>();

  private int added;

  /** Of two terms, the one with more factors from this variable on leads, before all else. */
  private int avoided;

  /** The order must have a least element in each fibre. The weights only steer. */
  Buchberger(
      long[] weights, int[] cheapestFirst, boolean[] restricted, boolean[] graded, Budget budget) {
    this.weights = weights;
    this.cheapestFirst = cheapestFirst;
    this.restricted = restricted;
    this.graded = graded;
    this.budget = budget;
    multiple = new long[weights.length];
    avoided = weights.length;
  }

  /** Makes the order one that eliminates the variables from this one on. */
  Buchberger avoiding(int first) {
    avoided = first;
    return this;
  }

  /** A minimal Gröbner basis, from relations that join each fibre. */
  long[][] complete(long[][] generators) {
    for (long[] generator : generators) {
      long[] vector = generator.clone();
      orient(vector);
      queue.add(new Pending(degree(vector), vector, null));
    }
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      long[] vector = next.second == null ? next.first : Vectors.minus(next.first, next.second);
      if (reduce(vector, next.second != null)) {
        add(new Move(vector, restricted, graded, added++));
      }
    }
    long[][] vectors = new long[basis.size()][];
    Arrays.setAll(vectors, i -> basis.get(i).vector);
    return vectors;
  }

  private long degree(long[] vector) {
    long degree = 0;
    for (int v = 0; v < vector.length; v++) {
      if (restricted[v] && vector[v] > 0) {
        degree = Math.addExact(degree, Math.multiplyExact(weights[v], vector[v]));
      }
    }
    return degree;
  }

  /**
   * Reduces both terms in place; false if nothing is left to add. A generator is never dropped
   * early.
   */
  private boolean reduce(long[] vector, boolean isPair) {
    while (orient(vector)) {
      budget.spend(1 + (vector.length + index.work) / 4);
      index.work = 0;
      Move move = index.find(vector, any -> true);
      if (move == null) {
        negate(vector);
        move = index.find(vector, any -> true);
        if (move == null) {
          negate(vector);
          return true;
        }
      }
      if (isPair && move.tailMeets(vector)) {
        return false;
      }
      Vectors.addMultiple(vector, -move.multiplicity(vector), move.vector);
    }
    return false;
  }

  /** Makes the leading term positive; false for 0. */
  private boolean orient(long[] vector) {
    long factors = 0;
    for (int v = avoided; v < vector.length; v++) {
      factors = Math.addExact(factors, vector[v]);
    }
    if (factors != 0) {
      if (factors < 0) {
        negate(vector);
      }
      return true;
    }
    for (int variable : cheapestFirst) {
      if (vector[variable] != 0) {
        if (vector[variable] > 0) {
          negate(vector);
        }
        return true;
      }
    }
    return false;
  }

  private static void negate(long[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] = Math.negateExact(vector[i]);
    }
  }

  private void add(Move move) {
    // A large basis does not fit in the cache.
    budget.spend(basis.size() / (basis.size() < SMALL ? 3 : 1) + multiple.length);
    boolean divides = false;
    Move excuse = null;
    for (Move other : basis) {
      if ((other.leadMask & move.leadMask) != 0) {
        divides |= (move.leadMask & ~other.leadMask) == 0 && move.divides(other.vector);
        if (((other.tailMask & move.tailMask) == 0 || !move.tailMeets(other.vector))
            && move.leadMeets(other.vector)) {
          excuse = pair(move, other, excuse);
        }
      }
    }
    if (divides) {
      basis.stream().filter(other -> move.divides(other.vector)).forEach(index::remove);
      basis.removeIf(other -> move.divides(other.vector));
    }
    basis.add(move);
    index.add(move);
    Budget.requireRoom(
        added + queue.size() * 5L / (multiple.length + 12),
        multiple.length,
        "binomials in a Gröbner basis");
  }

  /**
   * The syzygies of the leads are generated by the minimal generators of (earlier leads) : (new
   * lead). So a pair is excused by a third move whose multiple with the new one divides theirs.
   *
   * @param recent the last such move, which often serves again
   */
  private @Nullable Move pair(Move move, Move other, @Nullable Move recent) {
    budget.spend(1 + multiple.length / 8);
    for (int v = 0; v < multiple.length; v++) {
      multiple[v] = Math.max(move.vector[v], other.vector[v]);
    }
    if (recent != null && recent.divides(multiple) && excuses(recent, move, other)) {
      return recent;
    }
    Move excuse = index.find(multiple, third -> excuses(third, move, other));
    if (excuse == null) {
      queue.add(new Pending(degree(multiple), move.vector, other.vector));
    }
    return excuse == null ? recent : excuse;
  }

  /** Of pairs with one multiple, the earliest stays. */
  private static boolean excuses(Move third, Move move, Move other) {
    if (third.number < other.number) {
      return true;
    }
    for (int v : other.lead) {
      if (other.vector[v] > Math.max(move.vector[v], third.vector[v])) {
        return true;
      }
    }
    return false;
  }
}
