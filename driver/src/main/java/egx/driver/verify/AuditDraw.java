package egx.driver.verify;

import egx.driver.run.AuditSample;
import egx.driver.run.BottomK;
import egx.driver.run.Hashes;
import egx.driver.run.Scope;
import egx.results.Parameters;
import egx.results.Run;
import egx.results.UnitRecord;
import egx.results.table.AuditRow;
import egx.results.table.SemigroupRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Chooses the rows of the audit samples that are recomputed.
 *
 * <p>A unit with the share s of all classes gives n·s of its uniform rows, rounded up or down by
 * chance so that this is the mean. If the share p of all answers is wrong, none of them is drawn
 * with a chance of at most exp(-n·p). The other kinds of row take turns, by kind and rank.
 */
final class AuditDraw {
  private final int size;
  private final Random random;
  private final List<Pick> uniform = new ArrayList<>();
  private final Map<String, BottomK<Pick>> others = new TreeMap<>();

  /** The n above: the size asked for, or less if some unit's sample is too small for its share. */
  private final double strength;

  private final long classes;

  AuditDraw(List<Run> runs, int size, long seed) throws IOException {
    this.size = size;
    random = new Random(Hashes.mix(seed, 1));
    classes = runs.stream().mapToLong(run -> run.totals().classes()).sum();
    double most = size;
    for (Run run : runs) {
      int kept = AuditSample.uniformRows(run.manifest().units());
      for (UnitRecord unit : run.units()) {
        if (unit.totals().classes() > kept) {
          most = Math.min(most, (double) kept * classes / unit.totals().classes());
        }
      }
    }
    strength = most;
    for (Run run : runs) {
      draw(run);
    }
  }

  private void draw(Run run) throws IOException {
    Map<Integer, BottomK<Pick>> byUnit = new TreeMap<>();
    for (UnitRecord unit : run.units()) {
      double share = strength * unit.totals().classes() / Math.max(1, classes);
      byUnit.put(unit.unit(), new BottomK<>((int) (share + random.nextDouble())));
    }
    run.forEachAudited(
        audited -> {
          SemigroupRow row = audited.row();
          Pick pick = new Pick(run, Run.AUDIT, audited.unit(), row, audited.everyField());
          BottomK<Pick> among =
              audited.kind().equals(AuditRow.UNIFORM)
                  ? byUnit.computeIfAbsent(audited.unit(), unit -> new BottomK<>(0))
                  : others.computeIfAbsent(
                      audited.kind() + row.dim() + audited.method(), kind -> new BottomK<>(size));
          among.add(
              switch (audited.kind()) {
                case AuditSample.MOST_SLACK -> -row.slack();
                case AuditSample.HIGHEST_REG -> -row.reg();
                default -> random.nextLong();
              },
              pick);
        });
    byUnit.values().forEach(picks -> uniform.addAll(picks.items()));
  }

  List<Pick> uniform() {
    return uniform;
  }

  /** Each kind's first row, then each one's second, and so on. */
  List<Pick> spread() {
    List<List<Pick>> kinds = new ArrayList<>(others.values().stream().map(BottomK::items).toList());
    Collections.shuffle(kinds, random);
    int longest = kinds.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, longest)
        .boxed()
        .flatMap(
            turn -> kinds.stream().filter(kind -> turn < kind.size()).map(kind -> kind.get(turn)))
        .limit(size)
        .toList();
  }

  /**
   * What the uniform rows would have shown. As exp(-3) is below 0.05, the share is 3/n, rounded up.
   */
  String power(Parameters parameters) {
    boolean pruned = parameters.pruned();
    if (uniform.size() == classes) {
      return "every " + (pruned ? "stored " : "") + "answer was recomputed";
    }
    double percent = Math.ceil(3000 / strength) / 10;
    return percent >= 100
        ? "too few to bound the share of wrong answers"
        : String.format(
            Locale.ROOT,
            "errors in %.1f%% of the %s would be caught 19 times in 20",
            percent,
            (pruned ? "stored " : "") + Scope.members(parameters));
  }
}
