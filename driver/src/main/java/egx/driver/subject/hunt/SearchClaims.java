package egx.driver.subject.hunt;

import egx.driver.io.Text;
import egx.driver.run.Claims;
import egx.driver.run.Coverage;
import egx.results.Parameters;
import egx.results.Totals;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A hunt speaks only of what it kept. */
final class SearchClaims extends Claims {
  static final String CAVEAT = "A search proves nothing of what it did not meet.";

  SearchClaims(Parameters parameters) {
    super(parameters);
  }

  @Override
  protected String ofBound(Coverage coverage, Totals totals) {
    if (totals.searched().examined() == 0) {
      return "there was nothing to check: no chain falls to this shard.";
    }
    return (totals.searched().kept() == 0
            ? "no variety was found in the range that meets the condition; more --steps, --effort"
                + " or --max-codim may find one. "
            : totals.undecidedClasses() > 0
                ? "undecided. Some of those kept have no answer; none of the others breaks the"
                    + " bound. "
                : "none of those kept breaks the bound. ")
        + CAVEAT;
  }

  @Override
  protected String ofConjecture(Totals totals) {
    return "no failure of the conjecture was found; ";
  }

  @Override
  protected List<Map.Entry<String, String>> counts(Totals totals) {
    return List.of(
        Map.entry(
            "examined",
            Text.number(totals.searched().examined())
                + ", with repeats; "
                + Text.number(totals.searched().givenUp())
                + " of them needed more than --effort, and were passed over"),
        Map.entry(
            "kept",
            Text.number(totals.classes())
                + ", the best of each chain; the counts below are of these"));
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(CAVEAT);
  }

  @Override
  public Optional<String> excluded(Totals totals) {
    return Optional.empty();
  }

  @Override
  public Optional<String> limit() {
    return Optional.of("the best of a hunt, perhaps with repeats. " + CAVEAT);
  }
}
