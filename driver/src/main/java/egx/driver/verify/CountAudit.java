package egx.driver.verify;

import egx.compute.bulk.LatticePolytope;
import egx.driver.input.InputReader;
import egx.driver.run.Scope;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Family;
import egx.results.Parameters;
import egx.results.PolytopeCount;
import egx.results.Run;
import egx.results.RunGroup;
import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares a whole sweep with Burnside's counts, for each number of generators or each degree by
 * itself.
 */
final class CountAudit {
  private CountAudit() {}

  /** A sentence for each number of generators whose classes or sets differ. */
  static List<String> bySize(Parameters.Sweep sweep, RunGroup group) throws IOException {
    Map<Integer, Burnside.Count> found = new TreeMap<>();
    for (SummaryRow row : group.summary()) {
      found.merge(
          row.key().dim() + row.key().codim(),
          count(row.classes(), row.sets()),
          Burnside.Count::plus);
    }
    for (Run run : group.runs()) {
      for (UndecidedRow row : run.undecided()) {
        found.merge(
            InputReader.generators(row.generators()).length,
            count(1, row.orbitSize()),
            Burnside.Count::plus);
      }
    }
    List<String> problems = new ArrayList<>();
    found.forEach(
        (size, count) -> {
          Burnside.Count expected =
              size < sweep.minGenerators() || size > sweep.maxGenerators()
                  ? count(0, 0)
                  : Burnside.count(
                      new Family(sweep.d(), sweep.alpha(), size, size, sweep.purePowers()));
          if (!count.equals(expected)) {
            problems.add("with " + size + " generators, " + Scope.mismatch(count, expected));
          }
        });
    return problems;
  }

  /** A sentence for each degree whose varieties or sets are not those of its polytopes. */
  static List<String> byDegree(RunGroup group) throws IOException {
    Map<Long, Burnside.Count> found = new TreeMap<>();
    for (SummaryRow row : group.summary()) {
      found.merge(row.key().degree(), count(row.classes(), row.sets()), Burnside.Count::plus);
    }
    for (Run run : group.runs()) {
      for (UndecidedRow row : run.undecided()) {
        long degree = LatticePolytope.of(InputReader.generators(row.generators())).volume();
        found.merge(degree, count(1, row.orbitSize()), Burnside.Count::plus);
      }
    }
    List<String> problems = new ArrayList<>();
    for (PolytopeCount due : group.totals().listed()) {
      Burnside.Count count = found.getOrDefault(due.volume(), count(0, 0));
      Burnside.Count expected = new Burnside.Count(due.varieties(), due.sets());
      if (!count.equals(expected)) {
        problems.add("of degree " + due.volume() + ", " + Scope.mismatch(count, expected));
      }
    }
    return problems;
  }

  private static Burnside.Count count(long classes, long sets) {
    return new Burnside.Count(BigInteger.valueOf(classes), BigInteger.valueOf(sets));
  }
}
