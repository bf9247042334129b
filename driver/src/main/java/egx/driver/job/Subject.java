package egx.driver.job;

import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.engine.solver.Settings;
import egx.enumerate.core.ProgressListener;
import egx.results.legacy.RunFormat;
import egx.results.run.Parameters;
import egx.results.run.Plan;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.run.UnitRecord;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Optional;

/**
 * What a run is about: a family to sweep, a sample, a batch or a hunt. A subject cuts its work into
 * units, and says what they must add up to. Nothing outside its implementations asks which kind of
 * run it has.
 */
public interface Subject {
  /** The number of work units that keeps one machine busy. */
  int LEAST_UNITS = 64;

  /** What the manifest stores of the request, from which the {@link Registry} made this subject. */
  Parameters parameters();

  /** The words for this subject in verdicts, reports and views. */
  FamilyDescription description();

  /** Cuts the work into units (Definition 10.6), in a way that depends on the parameters alone. */
  Plan plan(ProgressListener progress);

  Task task(Plan plan, int unit);

  /**
   * The counts that the whole job must have. They may follow from what its units have counted. They
   * include the classes that a condition excludes. A run with other counts is not marked complete.
   */
  ExpectedCounts expectedCounts(Totals totals);

  /** How a stored row gives its label and its generators. By default it holds both as text. */
  default RowNaming naming() {
    return RowNaming.TEXT;
  }

  default VerdictText verdictText(Totals totals) {
    return new VerdictText(this, totals);
  }

  /** An estimate of the cost, to show before a long job starts. */
  default Optional<String> forecast(Plan plan, Console console) {
    return Optional.empty();
  }

  /** For a search, a new and empty record of its best row. */
  default Optional<BestRow> newBestRow() {
    return Optional.empty();
  }

  /** Says where the surplus of all units fails to add up to zero; empty if it adds up. */
  default Optional<String> imbalance(List<UnitRecord> units) {
    return Optional.empty();
  }

  /** Says how all units of a job differ from its expected counts; empty for a shard. */
  default Optional<String> mismatch(List<UnitRecord> units) {
    return parameters().shards() > 1
        ? Optional.empty()
        : imbalance(units).or(() -> verdictText(Totals.sum(units)).countMismatch());
  }

  /** The checks that egx verify runs only for this kind of run. */
  default List<Check> checks(RunGroup group) {
    return List.of();
  }

  /** Says why this unit cannot have given a row; empty if it can have. */
  default Optional<String> objectionToRow(Plan plan, int unit, SemigroupRow row) {
    return Optional.empty();
  }

  /** Says why verify cannot run a unit of these runs again and expect the same; empty if it can. */
  default Optional<String> obstacleToRerun(RunGroup group) {
    return Optional.empty();
  }

  /** Whether a row may be a polytope that keeps a larger lattice than its generators span. */
  default boolean mayHavePolytopes() {
    return false;
  }

  /** This subject in the form that a stored run has, where several forms mean the same. */
  default Subject asStored(Parameters stored) {
    return this;
  }

  default Settings settings() {
    return new RowSelection(this).settings(RunFormat.CURRENT);
  }

  /** The columns of a new run. */
  default Layout layout() {
    return new RowSelection(this).layout(naming().maskWords());
  }

  /** The range of the run, with its condition, pruning and shard. */
  default String title() {
    Parameters run = parameters();
    return description().scope()
        + (run.where() == null ? "" : ", where " + Text.printable(run.where()))
        + (run.pruned() ? ", pruned above slack " + run.slackLimit() : "")
        + (run.shards() > 1 ? ", shard " + run.shard() + "/" + run.shards() : "");
  }

  /** Cuts a list into units of equally many entries. It prefers many units to long ones. */
  static Plan evenPlan(long entries, int leastUnits, long mostEntries) {
    long even = Math.max(Math.min(1 + (entries - 1) / leastUnits, 2_000), 1 + entries / 20_000);
    long size = Math.min(even, mostEntries);
    return new Plan((int) (1 + (entries - 1) / size), List.of(), size);
  }
}
