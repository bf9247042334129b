package egx.driver.family.classes;

import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.driver.verify.Recomputer;
import egx.engine.solver.Results;
import egx.enumerate.pointsets.GroundSet;
import egx.enumerate.pointsets.SetSampler;
import egx.enumerate.pointsets.SubsetFamily;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Stands in for the audit sample, which a sweep of format 1 lacks. It computes random sets of the
 * family, and the values of each must at least have a row in the summary.
 */
final class RandomSetAudit {
  private RandomSetAudit() {}

  /** This check, if the run has no better one and its summary counts every class. */
  static List<Check> checks(StoredRun stored, SubsetFamily family) {
    boolean needed =
        stored.manifests().stream().anyMatch(manifest -> !manifest.format().hasAudit())
            && stored.group().parameters().maxSlack() != null
            && stored.totals().undecidedClasses() == 0;
    return needed
        ? List.of(new Check("random sets", true, effort -> run(stored, family, effort)))
        : List.of();
  }

  private static Check.Outcome run(StoredRun stored, SubsetFamily family, Check.Effort effort)
      throws IOException {
    Set<SummaryKey> keys =
        stored.group().summary().stream().map(SummaryRow::key).collect(Collectors.toSet());
    GroundSet points = family.ground();
    SetSampler sampler = new SetSampler(family, effort.seed());
    Recomputer resample = new Recomputer(stored.subject(), effort.console());
    for (int i = 0; i < effort.sample(); i++) {
      long[][] generators = points.get(sampler.next());
      resample.add(
          Text.generators(generators),
          generators,
          column -> false,
          check ->
              Optional.ofNullable(check.results())
                  .map(fresh -> key(points, fresh))
                  .filter(key -> !keys.contains(key))
                  .map(key -> "it has " + key.describe() + ", which the summary lacks"));
    }
    return resample.run(effort.sample() + " random sets", List.of());
  }

  private static SummaryKey key(GroundSet points, Results fresh) {
    return new SummaryKey(
        points.d(), points.commonSum(), fresh.dim(), fresh.degree(0), fresh.codim(0), fresh.reg(0));
  }
}
