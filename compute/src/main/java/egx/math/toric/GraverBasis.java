package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Relations;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The Graver basis of some vectors: their <em>primitive</em> relations, which are no sum of two
 * relations without cancellation (Definition 3.12).
 *
 * <p>Algorithm 3.15 finds it by Hemmecke's project-and-lift. It starts with no coordinates, and
 * <em>lifts</em> one at a time. Each lift adds the relations that are primitive once that
 * coordinate counts too.
 */
public final class GraverBasis {
  private final Budget budget;

  /** The coordinates that count, in the order of their lifts. */
  private final int[] lifted;

  /** The place in {@link #lifted} of the coordinate that this lift adds. */
  private final int last;

  /** The primitive relations that have their place in the index, none negative in the new one. */
  private final List<long[]> basis = new ArrayList<>();

  /** The other primitive relations so far, by 1-norm in the earlier coordinates and monomial. */
  private final TreeMap<Long, Map<VectorKey, long[]>> waiting = new TreeMap<>();

  /** By 1-norm in the earlier coordinates, how many monomials of the index have at most that. */
  private final TreeMap<Long, Integer> upToNorm = new TreeMap<>();

  private long found;

  /** Relation i of the basis has the number 2i here, and its negative has 2i + 1. */
  private final MonomialIndex index;

  private GraverBasis(int[] lifted, int last, Budget budget) {
    this.lifted = lifted;
    this.last = last;
    this.budget = budget;
    index = new MonomialIndex(2 * last + 2);
  }

  /** The primitive relations among these vectors, with one of the two signs each. */
  public static List<long[]> of(long[][] generators, Budget budget) {
    int count = generators.length;
    Budget.requireAtMost(count, ToricIdeal.MAX_VARIABLES, "variables in a Graver basis");
    // The rows from `top` on are a basis of the relations that are 0 in the lifted coordinates.
    long[][] rows = Vectors.copy(Relations.shortBasisOf(generators, budget));
    int[] lifted = Vectors.positionsStartingWith(new int[0], count);
    List<long[]> basis = new ArrayList<>();
    for (int k = 0, top = 0; k < count; k++) {
      int next = cheapest(Arrays.copyOfRange(rows, top, rows.length), basis, lifted, k);
      int column = lifted[next];
      lifted[next] = lifted[k];
      lifted[k] = column;
      budget.spend((long) count * (rows.length + basis.size()) / 8);
      boolean hasPivot = Lattice.clearBelow(rows, top, column);
      if (hasPivot) {
        basis = nearestToZero(basis, rows[top], column);
      }
      if (!hasPivot || rows[top][column] > 1) {
        basis = new GraverBasis(lifted, k, budget).complete(basis);
      }
      if (hasPivot) {
        basis.add(rows[top++]);
      }
    }
    return basis;
  }

  /** The degree of the binomial of a relation among homogeneous generators. */
  public static long degree(long[] relation) {
    return Vectors.sum(Vectors.positivePart(relation));
  }

  /**
   * The place, from k on, of the column to lift next. While some relations are 0 in all lifted
   * columns, it is the one in which they have the least gcd. Then it is the one of least 1-norm.
   */
  private static int cheapest(long[][] unseen, List<long[]> basis, int[] columns, int k) {
    int best = k;
    long least = Long.MAX_VALUE;
    for (int at = columns.length - 1; at >= k && least > 1; at--) {
      long cost = 0;
      for (long[] relation : unseen) {
        cost = Vectors.gcd(relation[columns[at]], cost);
      }
      for (int i = 0; i < basis.size() && unseen.length == 0; i++) {
        cost = Math.addExact(cost, Math.absExact(basis.get(i)[columns[at]]));
      }
      if (cost != 0 && cost < least) {
        least = cost;
        best = at;
      }
    }
    return best;
  }

  /** Moves each relation by multiples of the pivot row to the entries next to 0 on either side. */
  private static List<long[]> nearestToZero(List<long[]> basis, long[] pivot, int column) {
    List<long[]> moved = new ArrayList<>();
    for (long[] relation : basis) {
      Vectors.addMultiple(relation, -Math.floorDiv(relation[column], pivot[column]), pivot);
      moved.add(relation);
      if (relation[column] != 0) {
        moved.add(Vectors.minus(relation, pivot));
      }
    }
    return moved;
  }

  /** Adds to the relations that were primitive before the lift those that are so after it. */
  private List<long[]> complete(List<long[]> before) {
    before.forEach(this::enqueue);
    while (!waiting.isEmpty()) {
      int first = basis.size();
      long norm = waiting.firstKey();
      for (Map.Entry<VectorKey, long[]> next : waiting.pollFirstEntry().getValue().entrySet()) {
        basis.add(next.getValue());
        index.add(next.getKey().entries());
        index.add(monomial(next.getValue(), -1));
      }
      upToNorm.put(norm, index.size());
      for (int i = first; i < basis.size(); i++) {
        if (basis.get(i)[lifted[last]] != 0) {
          pair(i, norm);
        }
      }
    }
    return basis;
  }

  /** Queues a relation with the sign that makes its last entry positive, unless it is known. */
  private void enqueue(long[] relation) {
    int end = last;
    while (relation[lifted[end]] == 0) {
      end--;
    }
    long[] signed = relation[lifted[end]] < 0 ? Vectors.times(-1, relation) : relation;
    long[] monomial = monomial(signed, 1);
    long norm = Vectors.sum(monomial) - monomial[2 * last];
    Map<VectorKey, long[]> level = waiting.computeIfAbsent(norm, any -> new LinkedHashMap<>());
    found += level.putIfAbsent(new VectorKey(monomial), signed) == null ? 1 : 0;
    budget.spend(20 + relation.length);
    Budget.requireRoom(found, 5 * relation.length + 12, "binomials in a Graver basis");
  }

  /**
   * The positive and the negative part of each coordinate that counts, as the powers of two
   * variables. One relation lies within another exactly if its monomial divides the other's.
   */
  private long[] monomial(long[] relation, int sign) {
    long[] monomial = new long[2 * last + 2];
    for (int at = 0; at <= last; at++) {
      long entry = relation[lifted[at]];
      monomial[entry < 0 == sign < 0 ? 2 * at : 2 * at + 1] = Math.absExact(entry);
    }
    return monomial;
  }

  /**
   * Finds the primitive sums of relation i and an earlier one that cancels it in the new
   * coordinate, and in no other. A relation within one such sum rules out many (Lemma 3.16).
   */
  private void pair(int i, long norm) {
    int plus = 2 * last;
    int minus = plus + 1;
    long[] own = index.get(2 * i);
    int[] opposite = index.support(2 * i + 1);
    int[] clashing = Arrays.copyOf(opposite, opposite.length - 1);
    long[] agreeing = index.withAny(index.size(), clashing);
    Arrays.setAll(agreeing, word -> ~agreeing[word] & index.all()[word]);
    long[] partners = index.withAny(2 * i, minus);
    Arrays.setAll(partners, word -> partners[word] & agreeing[word]);
    // No agreeing monomial has a clashing variable, so the search for divisors need not test those.
    long[] start = own.clone();
    for (int v : clashing) {
      start[v] = Long.MAX_VALUE;
    }
    long[] least = new long[own.length];
    for (int word = partners.length - 1; word >= 0; word--) {
      while (partners[word] != 0) {
        int number = word << 6 | Long.numberOfTrailingZeros(partners[word]);
        partners[word] &= partners[word] - 1;
        long[] other = index.get(number);
        long[] sum = start.clone();
        long total = norm;
        for (int v : index.support(number)) {
          sum[v] = Math.addExact(sum[v], other[v]);
          total = Math.addExact(total, v < plus ? other[v] : 0);
        }
        sum[plus] = Math.max(0, own[plus] - other[minus]);
        sum[minus] = Math.max(0, other[minus] - own[plus]);
        budget.spend(10 + index.takeSteps());
        int below = upToNorm.floorEntry(total / 2).getValue();
        int divisor = index.findDivisor(sum, agreeing, below, any -> true);
        if (divisor < 0) {
          enqueue(Vectors.minus(basis.get(i), basis.get(number / 2)));
          continue;
        }
        long[] within = index.get(divisor);
        for (int v : index.support(divisor)) {
          least[v] = within[v] - own[v];
        }
        least[minus] = within[minus] > 0 ? Math.addExact(own[plus], within[minus]) : 0;
        long most = within[plus] > 0 ? own[plus] - within[plus] : Long.MAX_VALUE;
        index.remove(partners, word + 1, index.support(divisor), least, minus, most);
      }
    }
    budget.spend(10 + index.takeSteps());
  }
}
