package egx.compute;

import egx.engine.solver.SemigroupEngine;
import egx.math.lattice.Vectors;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The binomial x^plus - x^minus. Entry i of each vector is the exponent of generator i. */
public record Binomial(LatticePoint plus, LatticePoint minus) {
  static List<Binomial> listOf(List<long[]> relations) {
    return relations.stream().map(r -> new Binomial(term(1, r), term(-1, r))).toList();
  }

  /** Minimal relations, with a variable for each generator as it was given. Zeros come first. */
  static List<Binomial> amongGivenGenerators(SemigroupEngine engine) {
    long[][] given = engine.generators;
    List<long[]> relations = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      if (Vectors.isZero(given[i])) {
        relations.add(new long[given.length]);
        relations.get(relations.size() - 1)[i] = 1;
      }
    }
    long[][] others = Vectors.withoutZeros(given);
    long[][] points = engine.semigroup().lattice().coordinates(others);
    long[] weights = Arrays.stream(others).mapToLong(engine.semigroup()::weight).toArray();
    for (long[] relation : ToricIdeal.of(points, weights, engine.budget).minimalGenerators()) {
      long[] spread = new long[given.length];
      for (int i = 0, next = 0; i < spread.length; i++) {
        spread[i] = Vectors.isZero(given[i]) ? 0 : relation[next++];
      }
      relations.add(spread);
    }
    return listOf(relations);
  }

  private static LatticePoint term(int sign, long[] relation) {
    return LatticePoint.of(Vectors.positivePart(Vectors.times(sign, relation)));
  }
}
