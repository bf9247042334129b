package egx.compute;

import egx.engine.solver.SemigroupEngine;
import egx.math.budget.Lazy;
import egx.math.lattice.Vectors;
import egx.math.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** K[B] over a variable for each generator as it was given, the redundant ones too. */
final class GivenGenerators {
  private final SemigroupEngine engine;
  private final Lazy<ToricIdeal> idealWithoutZeros = new Lazy<>(this::findIdeal);

  GivenGenerators(SemigroupEngine engine) {
    this.engine = engine;
  }

  private ToricIdeal findIdeal() {
    long[][] given = Vectors.withoutZeros(engine.generators);
    long[] weights = Arrays.stream(given).mapToLong(engine.semigroup()::weight).toArray();
    return ToricIdeal.of(engine.semigroup().lattice().coordinates(given), weights, engine.budget);
  }

  List<Binomial> ideal() {
    long[][] generators = engine.generators;
    List<long[]> relations = new ArrayList<>();
    for (int i = 0; i < generators.length; i++) {
      if (Vectors.isZero(generators[i])) {
        relations.add(new long[generators.length]);
        relations.get(relations.size() - 1)[i] = 1;
      }
    }
    for (long[] relation : idealWithoutZeros.get().minimalGenerators()) {
      long[] spread = new long[generators.length];
      for (int i = 0, next = 0; i < spread.length; i++) {
        spread[i] = Vectors.isZero(generators[i]) ? 0 : relation[next++];
      }
      relations.add(spread);
    }
    return Binomial.listOf(relations);
  }

  /** Each generator beyond the minimal ones doubles the table (Lemma 4.18). */
  BettiTable bettiTable() {
    if (Arrays.stream(engine.generators).anyMatch(Vectors::isZero)) {
      throw new UndefinedException("a generator is zero, so its variable has no positive degree");
    }
    BettiTable table = BettiTable.of(engine.pipeline().bettiTable());
    for (long[] generator : engine.semigroup().dropped()) {
      table = table.withRedundantVariable(engine.semigroup().weight(generator));
    }
    return table;
  }
}
