package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Buchberger's algorithm for a lattice ideal under a reverse lexicographic order, from a generating
 * set. A binomial is a vector, whose positive part is the leading term.
 *
 * <p>Only some variables are <em>restricted</em> to powers from 0 up. The others are units, but
 * count for the order. A variable is <em>graded</em> if it has positive weight in a grading that
 * gives no variable a negative one, and the units none. Two terms with such a factor in common are
 * joined in a lower degree, so their pair needs no more work (Lemma 3.6).
 *
 * @param weights the grading by which pairs are queued, which does not affect the order of terms
 * @param cheapestFirst the order, which must have a least monomial in each multidegree
 * @param avoided the term with more factors from this variable on leads, whatever the order says
 */
record Buchberger(
    long[] weights,
    int[] cheapestFirst,
    int avoided,
    boolean[] restricted,
    boolean[] graded,
    Budget budget) {
  /** A generator, or the pair of two moves. */
  private record Pending(long degree, long[] first, long @Nullable [] second) {}

  /** A minimal Gröbner basis, from relations that join each fibre. */
  long[][] complete(long[][] generators) {
    MoveIndex index = new MoveIndex(weights.length);
    Queue<Pending> queue = new PriorityQueue<>((a, b) -> Long.compare(a.degree, b.degree));
    for (long[] generator : generators) {
      long[] vector = generator.clone();
      orient(vector);
      queue.add(new Pending(Vectors.dot(weights, lead(vector)), vector, null));
    }
    while (!queue.isEmpty()) {
      Pending next = queue.remove();
      long[] vector = next.second == null ? next.first : Vectors.minus(next.first, next.second);
      if (reduce(vector, next.second != null, index)) {
        add(vector, index, queue);
      }
    }
    return index.living();
  }

  /** Reduces both terms in place; false if nothing is left. Only a pair may be dropped early. */
  private boolean reduce(long[] vector, boolean isPair, MoveIndex index) {
    while (orient(vector)) {
      budget.spend(1 + vector.length / 4 + index.leads.takeSteps());
      int reducer = index.reducer(vector);
      if (reducer < 0) {
        negate(vector);
        reducer = index.reducer(vector);
        if (reducer < 0) {
          negate(vector);
          return true;
        }
      }
      if (isPair && tailsMeet(index.get(reducer), vector)) {
        return false;
      }
      index.apply(reducer, vector);
    }
    return false;
  }

  /** A variable that is not restricted may take negative powers, so it is in no term. */
  private long[] lead(long[] vector) {
    long[] lead = new long[vector.length];
    Arrays.setAll(lead, v -> restricted[v] ? Math.max(0, vector[v]) : 0);
    return lead;
  }

  /** Whether the negative parts of two vectors share a graded variable. */
  private boolean tailsMeet(long[] first, long[] second) {
    for (int v = 0; v < first.length; v++) {
      if ((first[v] & second[v]) < 0 && graded[v]) {
        return true;
      }
    }
    return false;
  }

  /** Makes the leading term positive; false for 0. */
  private boolean orient(long[] vector) {
    long excess = 0;
    for (int v = avoided; v < vector.length; v++) {
      excess = Math.addExact(excess, vector[v]);
    }
    for (int i = 0; excess == 0 && i < vector.length; i++) {
      excess = -Long.signum(vector[cheapestFirst[i]]);
    }
    if (excess < 0) {
      negate(vector);
    }
    return excess != 0;
  }

  private static void negate(long[] vector) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] = Math.negateExact(vector[i]);
    }
  }

  /**
   * Pairs a new move once for each minimal generator of (earlier leads) : (new lead). Leads that
   * are coprime to the new one need no pair, and decide nothing about the others.
   */
  private void add(long[] move, MoveIndex index, Queue<Pending> queue) {
    long[] lead = lead(move);
    long[] meeting = index.leads.withAny(index.leads.size(), index.leads.variablesOf(lead));
    BitSet colon = index.leads.colon(meeting, lead);
    for (int other = colon.nextSetBit(0); other >= 0; other = colon.nextSetBit(other + 1)) {
      if (!tailsMeet(move, index.get(other))) {
        long degree = Vectors.dot(weights, Vectors.lcm(lead, index.leads.get(other)));
        queue.add(new Pending(degree, move, index.get(other)));
      }
    }
    index.supersede(move, lead);
    budget.spend(10 + weights.length + index.leads.takeSteps());
    Budget.requireRoom(
        2L * index.leads.size() + queue.size() * 5L / (weights.length + 12),
        weights.length,
        "binomials in a Gröbner basis");
  }
}
