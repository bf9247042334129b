package egx.driver.run;

import egx.results.RunGroup;
import java.io.IOException;
import java.util.List;

/** One stored run, or the shards of one family, with what they are about. */
public record Study(RunGroup group, Subject subject) {
  public Coverage coverage() throws IOException {
    return new Coverage(subject, group.units());
  }

  /** What the summary counts, in the plural. */
  public String counted() {
    return (group.totals().undecidedClasses() > 0 ? "decided " : "")
        + (group.parameters().where() == null ? "" : "selected ")
        + subject.wording().many();
  }

  /** A sentence for each reason why the runs are not the whole job. */
  public List<String> gaps() throws IOException {
    List<String> gaps = group.gaps();
    return gaps.isEmpty() ? coverage().mismatch().stream().toList() : gaps;
  }
}
