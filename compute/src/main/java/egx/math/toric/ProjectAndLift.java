package egx.math.toric;

import egx.math.budget.Budget;
import egx.math.lattice.Elimination;
import egx.math.lattice.ReducedBasis;
import egx.math.lattice.Relations;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Gröbner basis of a toric ideal, by the method of Hemmecke and Malkin (Algorithm 3.5). It starts
 * with the variables of a flag as units, where generators are easy to find, and restricts them one
 * by one.
 */
final class ProjectAndLift {
  /** A Hermite basis with larger entries would take many steps to reduce. */
  private static final long SMALL_ENTRY = 1_000;

  /** A variable of the flag, and the generators on which its linear form is positive. */
  private record Lift(int variable, boolean[] support) {}

  private ProjectAndLift() {}

  /** The basis for positive weights, under an order in which some extremal ray is the cheapest. */
  static long[][] basis(long[][] generators, long[] weights, Budget budget) {
    int count = generators.length;
    budget.spend((long) count * count * generators[0].length / 4);
    List<Lift> flag = flag(generators, weights);
    int rank = flag.size();
    int free = count - rank;
    boolean[] restricted = new boolean[count];
    Arrays.fill(restricted, true);
    flag.forEach(lift -> restricted[lift.variable] = false);
    IntStream outside = IntStream.range(0, count).filter(v -> restricted[v]);
    int[] order = IntStream.concat(outside, flag.stream().mapToInt(Lift::variable)).toArray();
    long[][] moves = start(generators, order, budget);
    boolean[] graded = new boolean[count];
    for (int k = 0; k < rank && free > 0; k++) {
      int[] cheapestFirst = new int[count];
      for (int i = 0; i < count; i++) {
        cheapestFirst[i] = order[i < rank ? free + (k + i) % rank : count - 1 - i];
      }
      if (free > 1 || k == rank - 1) {
        moves =
            new Buchberger(weights, cheapestFirst, count, restricted, graded, budget)
                .complete(moves);
      }
      restricted[order[free + k]] = true;
      for (int v = 0; v < count; v++) {
        graded[v] |= flag.get(k).support[v];
      }
    }
    return moves;
  }

  /** Relations that join each fibre if the last variables of the order, a basis, are units. */
  private static long[][] start(long[][] generators, int[] order, Budget budget) {
    long[][] moves = firstMoves(Vectors.select(generators, order), budget);
    long[][] unsorted = new long[moves.length][order.length];
    for (int m = 0; m < moves.length; m++) {
      for (int i = 0; i < order.length; i++) {
        unsorted[m][order[i]] = moves[m][i];
      }
    }
    return unsorted;
  }

  /** The first set of Lemma 3.3 if its entries are small, and else the second. */
  private static long[][] firstMoves(long[][] generators, Budget budget) {
    try {
      Relations relations = new Relations(generators, budget);
      long[][] hermite = relations.hermiteBasis;
      if (IntStream.range(0, hermite.length).allMatch(i -> hermite[i][i] <= SMALL_ENTRY)) {
        return Vectors.concat(relations.shortBasis(), hermite);
      }
    } catch (ArithmeticException e) {
      // The reduced basis works in integers of any size.
    }
    long[][] basis = ReducedBasis.ofRelations(generators, budget);
    return basis.length == 0 ? basis : Vectors.concat(basis, ReducedBasis.positiveVector(basis));
  }

  /**
   * A basis among the generators, in an order in which each can be lifted by one Gröbner basis.
   * Generator k comes with a linear form that is positive on it, zero on those after it, and
   * negative on no generator (Lemma 3.2). So the last spans an extremal ray, the last two a face,
   * and so on.
   */
  private static List<Lift> flag(long[][] generators, long[] weights) {
    // The weights make each column lexicographically positive. Dividing out the least column, in
    // proportion to its first entry, keeps that so.
    long[][] rows = Vectors.concat(new long[][] {weights}, Vectors.transpose(generators));
    Elimination matrix = new Elimination(rows);
    List<Lift> flag = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      boolean[] support = new boolean[generators.length];
      int least = -1;
      for (int j = 0; j < generators.length; j++) {
        support[j] = matrix.sign(row, j) > 0;
        if (support[j] && (least < 0 || isLess(matrix, row, rows.length, j, least))) {
          least = j;
        }
      }
      if (least >= 0) {
        flag.add(0, new Lift(least, support));
        matrix.pivot(row, least);
      }
    }
    return flag;
  }

  private static boolean isLess(Elimination matrix, int top, int rows, int column, int other) {
    int sign = 0;
    for (int row = top + 1; row < rows && sign == 0; row++) {
      sign = matrix.signOfMinor(top, row, column, other);
    }
    return sign > 0;
  }
}
