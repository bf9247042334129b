package egx.driver.verify;

import egx.driver.job.AuditSample;
import egx.driver.job.BottomK;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.math.lattice.Hashes;
import egx.results.legacy.RunFormat;
import egx.results.run.Run;
import egx.results.run.Totals;
import egx.results.table.AuditRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Recomputes rows of the table audit. Some are drawn uniformly. The others are spread over the rare
 * cases, by taking in turn one of each kind, dimension and method.
 */
record SampleAudit(StoredRun stored, Check.Effort effort) {
  Check.Outcome run() throws IOException {
    List<Run> runs = stored.group().runsWith(RunFormat::hasAudit);
    if (runs.isEmpty()) {
      return Check.Outcome.notApplicable("none: " + RunFormat.NO_AUDIT);
    }
    Random random = new Random(Hashes.mix(effort.seed(), 1));
    Map<Integer, Long> classes = UniformDraw.countByUnit(runs, Totals::classes);
    UniformDraw<SampledRow> uniform =
        new UniformDraw<>(AuditRow.UNIFORM, classes, stored.group(), effort.sample(), random);
    Map<String, BottomK<SampledRow>> others = new TreeMap<>();
    for (Run run : runs) {
      run.forEachAudited(
          audited -> {
            SampledRow row = SampledRow.fromAudit(run, audited);
            if (audited.kind().equals(AuditRow.UNIFORM)) {
              uniform.offer(audited.kind(), audited.unit(), row);
            } else if (!List.of(AuditRow.MARGIN, AuditRow.EXCLUDED).contains(audited.kind())) {
              String kind = audited.kind() + audited.row().dim() + audited.method();
              others
                  .computeIfAbsent(kind, unused -> new BottomK<>(effort.sample()))
                  .add(rank(audited, random), row);
            }
          });
    }
    List<SampledRow> drawn = uniform.items();
    List<SampledRow> spread = inTurns(others.values(), effort.sample(), random);
    Recomputer resample = new Recomputer(stored.subject(), effort.console());
    resample.addAll(drawn).addAll(spread);
    String what = drawn.size() + " uniform and " + spread.size() + " spread answers of the run";
    if (runs.size() < stored.group().runs().size()) {
      return resample.run(what, List.of()).and("none for some shards: " + RunFormat.NO_AUDIT);
    }
    String which = stored.group().parameters().pruned() ? "stored " : "";
    return resample.run(what, List.of(uniform.power(which + stored.countedPlural())));
  }

  private static long rank(AuditRow audited, Random random) {
    return switch (audited.kind()) {
      case AuditSample.MOST_SLACK -> -audited.row().slack();
      case AuditSample.HIGHEST_REG -> -audited.row().reg();
      default -> random.nextLong();
    };
  }

  /** Each kind's first row, then each one's second, and so on. */
  private static List<SampledRow> inTurns(
      Collection<BottomK<SampledRow>> samples, int size, Random random) {
    List<List<SampledRow>> kinds = new ArrayList<>(samples.stream().map(BottomK::items).toList());
    Collections.shuffle(kinds, random);
    int longest = kinds.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, longest)
        .boxed()
        .flatMap(
            turn -> kinds.stream().filter(kind -> turn < kind.size()).map(kind -> kind.get(turn)))
        .limit(size)
        .toList();
  }
}
