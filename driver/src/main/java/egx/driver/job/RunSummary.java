package egx.driver.job;

import egx.results.run.Manifest;
import egx.results.run.Totals;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one family or job: from its runs, or from what was published of them. */
public interface RunSummary {
  /** The name of the run, as the column run has it. */
  String name();

  Subject subject();

  Totals totals();

  /** The manifest of each shard. */
  List<Manifest> manifests();

  VerdictText text() throws IOException;

  /** A sentence for each reason why the runs are not the whole job. */
  List<String> gaps() throws IOException;

  /**
   * The number of classes for which the conjecture has no value. It is null without a conjecture,
   * and where an old format may list such classes among the undecided ones.
   */
  default @Nullable Long conjectureUndecided() {
    boolean counted =
        subject().parameters().conjecture() != null
            && (totals().undecidedClasses() == 0
                || manifests().stream()
                    .allMatch(shard -> shard.format().countsClassesWithoutVerdict()));
    return counted ? totals().outcomesOrNone().conjectureUndecided() : null;
  }

  /** Whether the view semigroups has the rows that the run stored, with all their columns. */
  default boolean hasStoredRows() {
    return true;
  }

  /** Says which classes have a row in the view semigroups. */
  String describeStoredRows();
}
