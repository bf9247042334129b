package egx.driver.run;

import egx.compute.bulk.Pruner;
import egx.compute.bulk.Results;
import egx.enumerate.ClassBlock;
import egx.enumerate.classes.PrunedUnit;
import egx.results.Pruning;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;

/** Counts what a unit of a pruned sweep covers, and draws a sample of its claims about the rest. */
final class PruningTally {
  private final int unit;

  private final long maxSlack;

  private final List<Kind> kinds = new ArrayList<>();
  private final Kind uniform;
  private final Kind leastSlack = kind("least_slack", 2);
  private final Kind highestBound = kind("highest_bound", 1);
  private final Kind mostSets = kind("most_sets", 1);
  private final Kind computed = kind("computed", 2);
  private final Kind closest = kind("computed_least_slack", 1);
  private Pruning counts = Pruning.NONE;

  private record Kind(String name, BottomK<IntervalRow> rows) {}

  PruningTally(Assignment assignment) {
    unit = assignment.unit();
    maxSlack = assignment.parameters().slackLimit();

    uniform = kind(AuditRow.UNIFORM, AuditSample.uniformRows(assignment.units()));
  }

  private Kind kind(String name, int rows) {
    Kind kind = new Kind(name, new BottomK<>(rows));
    kinds.add(kind);
    return kind;
  }

  /** For the sets of some hulls, with the way to write one of them. */
  PrunedUnit.Visitor visitor(Function<long[], String> names, BiConsumer<ClassBlock, Results> kept) {
    return new PrunedUnit.Visitor() {
      @Override
      public void settled(Pruner.Settled interval, long copies) {
        addSettled(names, interval, copies);
      }

      @Override
      public void computed(ClassBlock block, long[] sets, Results results) {
        addComputed(names, block, sets, results);
      }

      @Override
      public void kept(ClassBlock block, Results results) {
        kept.accept(block, results);
      }
    };
  }

  private void addSettled(Function<long[], String> names, Pruner.Settled settled, long copies) {
    BigInteger sets = settled.sets().multiply(BigInteger.valueOf(copies));
    counts = counts.plus(new Pruning(sets, 0, 0, 0, 0, 1));
    long[] least = settled.interval().least();
    long[] most = settled.interval().most();
    long hash = hash(hash(counts.intervals(), least), most);
    ObjLongConsumer<Kind> offer =
        (kind, rank) ->
            offer(kind, rank, names, settled.interval(), settled.degree(), settled.bound());
    offer.accept(uniform, hash);
    offer.accept(leastSlack, byThenByHash(settled.slack(), hash));
    offer.accept(highestBound, byThenByHash(-settled.bound(), hash));
    offer.accept(mostSets, byThenByHash(-settled.sets().bitLength(), hash));
  }

  private void addComputed(
      Function<long[], String> names, ClassBlock block, long[] weights, Results results) {
    long sets = 0;
    long keptSets = 0;
    long undecided = 0;
    long fieldDependent = 0;
    for (int lane = 0; lane < block.size(); lane++) {
      long weight = weights[lane];
      sets += weight;
      if (results.undecided(lane) != null) {
        undecided += weight;
      } else if (results.slack(lane) <= maxSlack) {
        keptSets += weight;
      } else {
        long[] set = block.mask(lane);
        Pruner.Between alone = new Pruner.Between(set, set);
        long hash = hash(counts.computedSets(), set);
        long rank = byThenByHash(results.slack(lane), hash);
        offer(computed, hash, names, alone, results.degree(lane), results.reg(lane));
        offer(closest, rank, names, alone, results.degree(lane), results.reg(lane));
      }
      fieldDependent += results.holdsOverEveryField(lane) ? 0 : weight;
    }
    counts =
        counts.plus(new Pruning(BigInteger.ZERO, sets, keptSets, undecided, fieldDependent, 0));
  }

  private static long hash(long start, long[] mask) {
    long hash = start;
    for (long word : mask) {
      hash = Hashes.mix(hash, word);
    }
    return hash;
  }

  private static long byThenByHash(long value, long hash) {
    return (value << Integer.SIZE) + (hash >>> Integer.SIZE);
  }

  private void offer(
      Kind kind,
      long rank,
      Function<long[], String> names,
      Pruner.Between sets,
      long degree,
      long bound) {
    if (kind.rows.admits(rank)) {
      kind.rows.add(
          rank,
          new IntervalRow(
              unit, kind.name, names.apply(sets.least()), names.apply(sets.most()), degree, bound));
    }
  }

  Pruning counts() {
    return counts;
  }

  List<IntervalRow> rows() {
    return kinds.stream().flatMap(kind -> kind.rows.items().stream()).toList();
  }
}
