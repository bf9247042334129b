package egx.driver.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.compute.bulk.Settings;
import egx.driver.input.Entry;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.store.Checksum;
import egx.results.table.UndecidedRow;
import java.security.MessageDigest;
import java.util.List;

/** A user's own list. An entry that could not be read is kept, as undecided. */
public final class BatchJob implements Job {
  private final Parameters parameters;
  private final List<Entry> entries;

  public BatchJob(Parameters parameters, List<Entry> entries) {
    this.parameters = parameters;
    this.entries = entries;
  }

  public static Parameters.Batch describe(List<Entry> entries) {
    MessageDigest digest = Checksum.newDigest();
    for (Entry entry : entries) {
      digest.update((entry.line() + ":" + entry.text() + "\n").getBytes(UTF_8));
    }
    return new Parameters.Batch(entries.size(), Checksum.of("", 0, digest).sha256());
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Plan plan() {
    return SampleJob.evenPlan(entries.size());
  }

  @Override
  public Task task(Plan plan, int unit) {
    int first = (int) (unit * plan.unitSize());
    return new Lines(
        List.copyOf(
            entries.subList(first, (int) Math.min(entries.size(), first + plan.unitSize()))));
  }

  /** Consecutive entries. */
  public record Lines(List<Entry> entries) implements Task {
    @Override
    public void solve(Settings settings, UnitOutput output) {
      for (Entry entry : entries) {
        String label = "line-" + entry.line();
        if (entry.problem() == null) {
          output.solveAlone(label, entry.generators(), settings);
        } else {
          output.addUndecided(new UndecidedRow(label, entry.text(), 1, entry.problem()));
        }
      }
    }
  }
}
