package egx.driver.run;

import egx.compute.bulk.Invariant;
import egx.compute.bulk.Settings;
import egx.results.Parameters;
import egx.results.RunException;
import egx.results.RunGroup;
import egx.results.Totals;
import egx.results.table.Field;
import egx.results.table.Layout;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a run is about. Nothing outside its implementations asks which kind of run it has. */
public interface Subject {
  Parameters parameters();

  Wording wording();

  Naming naming();

  /** What the whole job must hold. It may follow from what the work units have counted. */
  Census census(Totals totals);

  /** The checks of verify that are its own. */
  default List<Check> checks(RunGroup group) {
    return List.of();
  }

  /** Empty if the stored parameters are not enough to do the work again. */
  Optional<Job> job();

  default Settings settings() {
    Parameters parameters = parameters();
    return new Settings(
        parameters.characteristic(),
        parameters.columns().stream()
            .map(
                name ->
                    Invariant.named(name).orElseThrow(() -> RunException.unknown("column", name)))
            .toList(),
        Duration.ofMillis(parameters.timeoutMillis()));
  }

  /** The columns of a new run. */
  default Layout layout() {
    List<Invariant> asked = settings().columns();
    return new Layout(
        naming().maskWords(),
        Arrays.stream(Invariant.values())
            .filter(column -> !column.isOptional() || asked.contains(column))
            .map(
                column ->
                    new Field(
                        column.key(), column.type(), column.isOptional(), column.description()))
            .toList());
  }

  /** The range, and how this run covers it. */
  default String title() {
    Parameters parameters = parameters();
    return wording().scope()
        + (parameters.pruned() ? ", pruned above slack " + parameters.slackLimit() : "")
        + (parameters.shards() > 1
            ? ", shard " + parameters.shard() + "/" + parameters.shards()
            : "");
  }
}
