package egx.math.toric;

import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A numbered list of moves, which finds them by their leads. A <em>move</em> is a binomial as a
 * step between monomials: its leading term, the <em>lead</em>, is taken away, and its other term is
 * added. Its vector is the lead less the other term (Definition 3.1).
 */
final class MoveIndex {
  final MonomialIndex leads;
  private final List<long[]> moves = new ArrayList<>();

  MoveIndex(int variables) {
    leads = new MonomialIndex(variables);
  }

  void add(long[] move) {
    moves.add(move);
    leads.add(Vectors.positivePart(move));
  }

  /** Adds a move in the place of those whose leads its lead divides. */
  void supersede(long[] move, long[] lead) {
    long[] living = leads.all();
    leads.remove(living, living.length, leads.variablesOf(lead), lead, 0, Long.MAX_VALUE);
    moves.add(move);
    leads.add(lead);
  }

  long[] get(int number) {
    return moves.get(number);
  }

  /** The moves that were not superseded. */
  long[][] living() {
    return BitSet.valueOf(leads.all()).stream().mapToObj(moves::get).toArray(long[][]::new);
  }

  /** The number of an accepted move whose lead divides the positive part of a vector, or -1. */
  int find(long[] vector, IntPredicate accepted) {
    return leads.findDivisor(vector, leads.all(), moves.size(), accepted);
  }

  /** The number of any move whose lead divides the positive part of a vector, or -1. */
  int reducer(long[] vector) {
    return find(vector, any -> true);
  }

  /** Applies a reducer of a vector to it, in place and as often as possible. */
  void apply(int reducer, long[] vector) {
    long[] move = moves.get(reducer);
    long times = Long.MAX_VALUE;
    for (int v : leads.support(reducer)) {
      // Mostly the lead fits once, which needs no division.
      times =
          times == 1 || vector[v] - move[v] < move[v] ? 1 : Math.min(times, vector[v] / move[v]);
    }
    Vectors.addMultiple(vector, -times, move);
  }
}
