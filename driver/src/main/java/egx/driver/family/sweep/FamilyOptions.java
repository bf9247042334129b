package egx.driver.family.sweep;

import egx.driver.command.InputOptions;
import egx.driver.command.JobOptions;
import egx.driver.io.Console;
import egx.driver.io.UsageException;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that name a family and filter it. Each family brings a {@link Group} of options, and
 * the registry mixes them in beside these. The group whose options are given names the family, and
 * the options of all other groups are refused.
 */
public final class FamilyOptions {
  /** The options of one family. Each is null or false unless it is given. */
  public interface Group {
    /**
     * Starts the refusal of another family's option, as in "--dim and --max-degree name varieties".
     * It ends in a plural, since ", which have no -d" follows.
     */
    String meaning();

    /** Whether the family reads points, and so takes --rows, --columns and --polytope. */
    default boolean readsPoints() {
      return false;
    }

    /**
     * The family that the options name, or a {@link UsageException}. Any of the options may be
     * missing.
     *
     * @param shared has the three filters, which every family must apply. A sum with a maximum that
     *     is not given can overflow.
     */
    SubjectSpec spec(FamilyOptions shared, Console console) throws IOException;
  }

  /** Whether the command is count, which solves nothing and stores no plan. */
  public boolean counting;

  /** Null unless the command is sweep. */
  public @Nullable JobOptions job;

  @Spec(Spec.Target.MIXEE)
  CommandSpec parent;

  @Mixin public InputOptions input;

  @Option(
      names = "--min-generators",
      paramLabel = "N",
      description = "Only sets of at least N generators.")
  public int minGenerators = 1;

  @Option(
      names = "--max-generators",
      paramLabel = "N",
      description = "Only sets of at most N generators.")
  public int maxGenerators = Integer.MAX_VALUE;

  @Option(
      names = "--max-codim",
      paramLabel = "C",
      description =
          "Only sets of at most D + C generators, which includes all of codimension C. With"
              + " --within, D is the rank of the points. For varieties, C is the codimension.")
  public int maxCodim = Integer.MAX_VALUE;

  /** The family that the options name. In a job, --columns without names speaks of the points. */
  public SubjectSpec spec(@Nullable JobOptions job, Console console) throws IOException {
    this.job = job;
    Group group = chosenGroup();
    input.columns |= job != null && group.readsPoints() && job.takeBareColumns();
    if (input.isGiven() && !group.readsPoints()) {
      throw new UsageException(
          "--rows, --columns and --polytope say how to read --within POINTS, which is missing");
    }
    if (minGenerators < 0 || maxGenerators < 0 || maxCodim < 0) {
      throw new UsageException(
          "--min-generators, --max-generators and --max-codim must not be negative");
    }
    return group.spec(this, console);
  }

  /** The last group of which an option is given, or else the first group. */
  private Group chosenGroup() {
    Group chosen = null;
    List<String> ofChosen = List.of();
    List<String> foreign = new ArrayList<>();
    for (CommandSpec mixin : parent.mixins().values()) {
      Stream<OptionSpec> options = mixin.options().stream().filter(FamilyOptions::isGiven);
      List<String> given = options.map(OptionSpec::longestName).toList();
      if (mixin.userObject() instanceof Group group && (chosen == null || !given.isEmpty())) {
        foreign.addAll(ofChosen);
        chosen = group;
        ofChosen = given;
      }
    }
    Objects.requireNonNull(chosen);
    if (!foreign.isEmpty()) {
      throw new UsageException(
          chosen.meaning() + ", which have no " + String.join(" or ", foreign));
    }
    return chosen;
  }

  private static boolean isGiven(OptionSpec option) {
    Object value = option.getValue();
    return value != null && !value.equals(false);
  }
}
