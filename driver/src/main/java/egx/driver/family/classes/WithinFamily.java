package egx.driver.family.classes;

import egx.driver.command.JobOptions;
import egx.driver.family.sweep.FamilyOptions;
import egx.driver.family.sweep.Sweep;
import egx.driver.family.sweep.Sweep.FamilySize;
import egx.driver.input.Entry;
import egx.driver.io.Console;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.job.FamilyDescription;
import egx.enumerate.pointsets.SubsetFamily;
import egx.enumerate.pointsets.UserPoints;
import egx.results.run.Parameters;
import egx.results.run.RunException;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * Names the subsets of a user's own points, up to the linear maps that permute them (Definition
 * 10.7): by an option, in a manifest, and in words.
 */
public final class WithinFamily implements FamilyOptions.Group {
  public static final String KIND = "sweep within points";

  /** The most characters of points that a sentence spells out. */
  private static final int SPELLED_OUT = 1000;

  /** The family as a manifest holds it. The points are included, so a run needs no file. */
  record StoredPoints(@Nullable String points, int minGenerators, int maxGenerators) {
    long[][] parsed() {
      try {
        return Text.parseGenerators(String.valueOf(points));
      } catch (IllegalStateException e) {
        throw new RunException("its points are damaged");
      }
    }
  }

  @Option(
      names = "--within",
      paramLabel = "POINTS",
      description =
          "In place of -d and --alpha: the subsets of these homogeneous points, up to their"
              + " symmetries. Give generators, a label, a file, or - for standard input.")
  @Nullable String within;

  @Override
  public String meaning() {
    return "--within takes the subsets of your own points";
  }

  @Override
  public boolean readsPoints() {
    return true;
  }

  @Override
  public SubjectSpec spec(FamilyOptions shared, Console console) throws IOException {
    Duration timeLimit = shared.job == null ? null : shared.job.timeout;
    Entry entry = shared.input.readWithin(Objects.requireNonNull(within), timeLimit, console);
    if (shared.job != null) {
      JobOptions.requireSpanning(entry);
    }
    console.setActivity("finding the symmetries");
    UserPoints points = UserPoints.of(entry.generators());
    SubsetFamily family = ClassSweep.filter(points, shared, false);
    entry.notes().forEach(console::note);
    return SubjectSpec.of(
        KIND, new StoredPoints(points.text, family.minGenerators(), family.maxGenerators()));
  }

  public static Sweep sweep(Parameters parameters) {
    StoredPoints stored = parameters.subject().valuesAs(StoredPoints.class);
    UserPoints own = UserPoints.of(stored.parsed());
    String filters =
        Sweep.describeFilters(stored.minGenerators, 1, stored.maxGenerators, own.size());
    return new ClassSweep(
        parameters,
        new SubsetFamily(own, stored.minGenerators, stored.maxGenerators, false),
        describe(own, filters),
        new FamilySize(JsonText.object("within", own.name()))
            .add("points", own.size())
            .add("rank", own.rank())
            .add("symmetries", own.groupOrder()),
        "--max-codim, --max-generators or --min-generators",
        "`egx batch`");
  }

  private static FamilyDescription describe(UserPoints own, String filters) {
    String points = Text.count(own.size(), "point");
    String name = "the family within " + own.name() + " (" + points + ")";
    String list =
        own.text.length() <= SPELLED_OUT ? own.text.replace("],", "], ") : "in the run's manifest";
    String range = "Every non-empty subset, of any rank, of the " + points + " " + list + filters;
    String group = "the linear maps that permute the points, a group of order ";
    String each =
        "One representative for each class under " + group + Text.number(own.groupOrder());
    Long sum = own.commonSum();
    Integer alpha = sum == null ? null : Math.toIntExact(sum);
    return new FamilyDescription(
        name + filters, "class", "classes", range + ".", each + ".", name, own.d(), alpha);
  }
}
