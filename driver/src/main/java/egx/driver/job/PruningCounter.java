package egx.driver.job;

import egx.engine.solver.Pruner;
import egx.engine.solver.Results;
import egx.enumerate.core.ClassBlock;
import egx.math.lattice.Hashes;
import egx.results.run.Parameters;
import egx.results.run.PruningCounts;
import egx.results.table.AuditRow;
import egx.results.table.IntervalRow;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/**
 * Counts the sets that a unit of a pruned sweep covers (Remark 11.14), and draws a sample of its
 * claims about the sets that it does not store.
 */
final class PruningCounter {
  /** Says that each set from least to most has this degree, and reg at most the bound. */
  private record Claim(
      Function<long[], long[][]> points, long[] least, long[] most, long degree, long bound) {}

  private final int unit;
  private final Parameters parameters;
  private final RowNaming naming;
  private final StratifiedSample<Claim> strata = new StratifiedSample<>();
  private final BottomK<Claim> uniform;
  private final BottomK<Claim> margin;
  private final BottomK<Claim> leastSlack = strata.add("least_slack", 2);
  private final BottomK<Claim> highestBound = strata.add("highest_bound", 1);
  private final BottomK<Claim> mostSets = strata.add("most_sets", 1);
  private final BottomK<Claim> computed = strata.add("computed", 2);
  private final BottomK<Claim> closest = strata.add("computed_least_slack", 1);
  private PruningCounts counts = PruningCounts.NONE;

  PruningCounter(Assignment assignment, RowNaming naming) {
    this.naming = naming;
    unit = assignment.unit();
    parameters = assignment.parameters();
    uniform = strata.add(AuditRow.UNIFORM, StratifiedSample.uniformRows(assignment.units()));
    margin = strata.add(AuditRow.MARGIN, StratifiedSample.marginRows(assignment.units()));
  }

  void addSettled(Function<long[], long[][]> points, Pruner.Settled settled, long copies) {
    BigInteger sets = settled.sets().multiply(BigInteger.valueOf(copies));
    counts = counts.plus(new PruningCounts(sets, 0, 0, 0, 0, 0, 1));
    long[] least = settled.interval().least();
    long[] most = settled.interval().most();
    long hash = hash(hash(counts.intervals(), least), most);
    Claim claim = new Claim(points, least, most, settled.degree(), settled.bound());
    uniform.add(hash, claim);
    leastSlack.add(rankBy(settled.slack(), hash), claim);
    highestBound.add(rankBy(-settled.bound(), hash), claim);
    mostSets.add(rankBy(-settled.sets().bitLength(), hash), claim);
  }

  void addComputed(
      Function<long[], long[][]> points, ClassBlock block, long[] weights, Results results) {
    long sets = 0;
    long keptSets = 0;
    long undecided = 0;
    long fieldDependent = 0;
    long marginSets = 0;
    for (int lane = 0; lane < block.size(); lane++) {
      long weight = weights[lane];
      sets += weight;
      if (results.undecided(lane) != null) {
        undecided += weight;
      } else if (parameters.stores(results.slack(lane))) {
        keptSets += weight;
      } else {
        long[] set = block.mask(lane);
        Claim claim = new Claim(points, set, set, results.degree(lane), results.reg(lane));
        long hash = hash(counts.computedSets(), set);
        computed.add(hash, claim);
        closest.add(rankBy(results.slack(lane), hash), claim);
        if (parameters.isMargin(results.slack(lane))) {
          marginSets++;
          margin.add(Hashes.mix(Hashes.mix(0, counts.computedSets()), lane), claim);
        }
      }
      fieldDependent += results.holdsOverEveryField(lane) ? 0 : weight;
    }
    counts =
        counts.plus(
            new PruningCounts(
                BigInteger.ZERO, sets, keptSets, undecided, fieldDependent, marginSets, 0));
  }

  private static long hash(long start, long[] mask) {
    long hash = start;
    for (long word : mask) {
      hash = Hashes.mix(hash, word);
    }
    return hash;
  }

  /** A rank that orders by the value, and breaks ties by the hash. */
  private static long rankBy(long value, long hash) {
    return (value << Integer.SIZE) + (hash >>> Integer.SIZE);
  }

  PruningCounts counts() {
    return counts;
  }

  List<IntervalRow> rows() {
    return strata.rows(
        (kind, claim) -> {
          String least = naming.name(claim.points.apply(claim.least));
          String most = naming.name(claim.points.apply(claim.most));
          return new IntervalRow(unit, kind, least, most, claim.degree, claim.bound);
        });
  }
}
