package egx.driver.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.input.Entry;
import egx.driver.io.Text;
import egx.driver.run.Census;
import egx.driver.run.Job;
import egx.driver.run.Naming;
import egx.driver.run.Subject;
import egx.driver.run.Task;
import egx.driver.run.UnitOutput;
import egx.driver.run.Wording;
import egx.enumerate.Meter;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.Spec;
import egx.results.Totals;
import egx.results.store.Checksum;
import egx.results.table.UndecidedRow;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A user's own list. An entry that could not be read is kept, as undecided. */
public final class Batch implements Subject, Job {
  static final String KIND = "batch";

  /** A list is known by the checksum of its entries as they were read. */
  record Stored(long entries, String sha256) {}

  private final Parameters parameters;
  private final long size;
  private final List<Entry> entries;

  /** A stored batch has no entries. */
  public Batch(Parameters parameters, List<Entry> entries) {
    this.parameters = parameters;
    this.entries = entries;
    size = parameters.subject().as(Stored.class).entries();
  }

  public static Spec spec(List<Entry> entries) {
    MessageDigest digest = Checksum.newDigest();
    for (Entry entry : entries) {
      digest.update((entry.line() + ":" + entry.text() + "\n").getBytes(UTF_8));
    }
    return Spec.of(KIND, new Stored(entries.size(), Checksum.of("", 0, digest).sha256()));
  }

  /**
   * A list of polytopes is known by its text, since the time limit decides which get their points.
   */
  public static Spec spec(int entries, String text) {
    return Spec.of(KIND, new Stored(entries, Checksum.of("", text.getBytes(UTF_8)).sha256()));
  }

  @Override
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public Wording wording() {
    return Wording.ofList("a batch of " + Text.number(size), null, null);
  }

  @Override
  public Naming naming() {
    return Naming.TEXT;
  }

  @Override
  public Census census(Totals totals) {
    return Census.ofEntries(size);
  }

  @Override
  public Optional<Job> job() {
    return entries.isEmpty() ? Optional.empty() : Optional.of(this);
  }

  @Override
  public Plan plan(Meter meter) {
    return Job.evenPlan(size);
  }

  @Override
  public Task task(Plan plan, int unit) {
    int first = (int) (unit * plan.unitSize());
    int firstOfLine = first;
    while (firstOfLine > 0 && entries.get(firstOfLine - 1).line() == entries.get(first).line()) {
      firstOfLine--;
    }
    List<Line> lines = new ArrayList<>();
    for (int i = first; i < Math.min(size, first + plan.unitSize()); i++) {
      Entry entry = entries.get(i);
      firstOfLine = entry.line() == entries.get(firstOfLine).line() ? firstOfLine : i;
      String label = "line-" + entry.line() + (i == firstOfLine ? "" : "-" + (i - firstOfLine + 1));
      lines.add(new Line(label, entry.generators(), entry.source(), entry.problem()));
    }
    return new Lines(lines);
  }

  /** What an executor needs of an entry. */
  record Line(String label, long[][] generators, String source, @Nullable String problem) {}

  /** Consecutive entries. */
  public record Lines(List<Line> lines) implements Task {
    @Override
    public void solve(Subject subject, long route, UnitOutput output) {
      for (Line line : lines) {

        if (line.problem == null) {
          output.solveAlone(line.label, line.generators);
        } else {
          output.addUndecided(new UndecidedRow(line.label, line.source, 1, line.problem));
        }
      }
    }
  }
}
