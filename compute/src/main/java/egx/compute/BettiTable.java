package egx.compute;

import egx.engine.solver.SemigroupEngine;
import egx.math.lattice.Vectors;
import egx.math.resolution.Syzygies;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The graded Betti numbers of K[B] over the polynomial ring on its Hilbert basis.
 *
 * @param entries the non-zero numbers, by rising index and then degree
 * @param fieldIndependent whether the table is the same over every field
 */
public record BettiTable(List<BettiTable.Entry> entries, boolean fieldIndependent) {
  /** The free module at this index of the minimal resolution has this rank in this degree. */
  public record Entry(int index, long degree, long rank) {}

  /** The table over the Hilbert basis. */
  static BettiTable of(SemigroupEngine engine) {
    Syzygies<List<List<Long>>> table = engine.pipeline().bettiTable();
    Stream<Entry> entries =
        table.value().stream().map(t -> new Entry(t.get(0).intValue(), t.get(1), t.get(2)));
    return new BettiTable(entries.toList(), table.everyField());
  }

  /** Each generator beyond the minimal ones doubles the table (Lemma 4.18). */
  static BettiTable overGivenGenerators(SemigroupEngine engine) {
    if (Stream.of(engine.generators).anyMatch(Vectors::isZero)) {
      throw new UndefinedException("a generator is zero, so its variable has no positive degree");
    }
    BettiTable table = of(engine);
    for (long[] generator : engine.semigroup().dropped()) {
      table = table.withRedundantVariable(engine.semigroup().weight(generator));
    }
    return table;
  }

  /** The table over one more variable of this degree, which stands for a redundant generator. */
  private BettiTable withRedundantVariable(long degree) {
    Map<Entry, Long> ranks =
        new TreeMap<>(Comparator.comparingInt(Entry::index).thenComparingLong(Entry::degree));
    for (Entry entry : entries) {
      ranks.merge(entry, entry.rank, Math::addExact);
      Entry shifted = new Entry(entry.index + 1, Math.addExact(entry.degree, degree), entry.rank);
      ranks.merge(shifted, entry.rank, Math::addExact);
    }
    List<Entry> sums = new ArrayList<>();
    ranks.forEach((place, rank) -> sums.add(new Entry(place.index, place.degree, rank)));
    return new BettiTable(List.copyOf(sums), fieldIndependent);
  }
}
