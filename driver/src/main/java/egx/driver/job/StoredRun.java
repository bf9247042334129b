package egx.driver.job;

import egx.results.run.Manifest;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import java.io.IOException;
import java.util.List;

/** A stored run, or the shards of one family, with its subject. */
public record StoredRun(RunGroup group, Subject subject) implements RunSummary {
  @Override
  public String name() {
    return group.name();
  }

  @Override
  public Totals totals() {
    return group.totals();
  }

  @Override
  public List<Manifest> manifests() {
    return group.runs().stream().map(Run::manifest).toList();
  }

  @Override
  public String describeStoredRows() {
    Parameters parameters = group.parameters();
    return parameters.maxSlack() == null
        ? "a row for each class"
        : "the rows with slack at most "
            + parameters.maxSlack()
            + (parameters.conjecture() == null
                ? ""
                : ", and those for which the conjecture fails or has no answer");
  }

  @Override
  public VerdictText text() throws IOException {
    return subject.verdictText(Totals.sum(group.units()));
  }

  /** What the summary counts, in the plural. */
  public String countedPlural() {
    return (group.totals().undecidedClasses() > 0 ? "decided " : "")
        + (group.parameters().where() == null ? "" : "selected ")
        + subject.description().plural();
  }

  @Override
  public List<String> gaps() throws IOException {
    List<String> gaps = group.gaps();
    return gaps.isEmpty() ? subject.mismatch(group.units()).stream().toList() : gaps;
  }
}
