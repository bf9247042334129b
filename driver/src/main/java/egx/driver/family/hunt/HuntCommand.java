package egx.driver.family.hunt;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.driver.command.InputOptions;
import egx.driver.command.JobOptions;
import egx.driver.command.ShardOption;
import egx.driver.command.Subcommand;
import egx.driver.condition.Condition;
import egx.driver.condition.Unknown;
import egx.driver.input.Entry;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.engine.invariants.Invariant;
import egx.math.budget.BadInputException;
import egx.math.semigroup.Generators;
import egx.math.semigroup.PointConfiguration;
import egx.math.toric.VarietyMoves;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks the options of a hunt, and runs it. */
@Command(
    description =
        "Search past the exhaustive ranges for a small value, or a failure of a conjecture, on"
            + " Spark.")
public final class HuntCommand extends Subcommand {
  private static final int HIGHEST_DEGREE = 1_000_000;
  private static final int USUAL_CODIM = 6;
  private static final int MOST_POLYTOPE_CODIM = 1_000;
  private static final int LONGEST_STARTS = 1 << 18;

  @Option(
      names = "--dim",
      paramLabel = "R",
      description = "The dimension of the rings, for random starts.")
  @Nullable Integer dim;

  @Option(
      names = "--from",
      paramLabel = "GENERATORS|FILE",
      description = "Start from these semigroups, in turn.")
  @Nullable String from;

  @Option(
      names = "--lattice-polytopes",
      description =
          "Walk among the varieties that have every lattice point of their hull as a generator. A"
              + " start gets those that it lacks, and --max-codim is 1000 by default.")
  boolean latticePolytopes;

  @Option(names = "--min-degree", paramLabel = "D", description = "The least degree (default: 2).")
  long minDegree = 2;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      required = true,
      description = "The highest degree.")
  long maxDegree;

  @Option(
      names = "--max-codim",
      paramLabel = "C",
      description =
          "The highest codimension (default: 6, or more if a start or the condition needs more).")
  @Nullable Integer maxCodim;

  @Option(
      names = "--minimize",
      paramLabel = "EXPRESSION",
      description =
          "A number from the columns (default: slack, or with --conjecture the degree of a"
              + " failure).")
  @Nullable String minimize;

  @Option(
      names = "--chains",
      paramLabel = "N",
      description = "How many chains (default: 16, or more to use each start).")
  @Nullable Integer chains;

  @Option(names = "--steps", paramLabel = "N", description = "The steps of each (default: 10000).")
  long steps = 10_000;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 0).")
  long seed;

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "How many varieties each chain stores (default: 5).")
  int keep = 5;

  @Option(
      names = "--effort",
      paramLabel = "N",
      description =
          "The work after which a variety is passed over; 100 is about a millisecond (default:"
              + " 1000).")
  long effort = 1000;

  @Mixin InputOptions inputOptions;
  @Mixin JobOptions job;
  @Mixin ShardOption shardOption;

  @Override
  public Integer call() throws IOException {
    ShardOption.Shard shard = shardOption.shard();
    inputOptions.columns = from != null && job.takeBareColumns();
    if ((dim == null) == (from == null) || (from == null && inputOptions.isGiven())) {
      throw new UsageException(
          "give either --dim R for random starts, or --from with your own; --rows and --polytope"
              + " speak of those");
    }
    if (job.maxSlack != null) {
      throw new UsageException(
          "a hunt stores its best varieties whatever their slack; in place of --max-slack, say"
              + " --where \"slack <= K\"");
    }
    String usual = job.conjecture == null ? "slack" : "degree";
    Condition objective =
        Condition.parseObjective(
            JobOptions.compact(Objects.requireNonNullElse(minimize, usual)), false);
    if (Pattern.compile("(?i)\\balpha\\b")
        .matcher(objective.text() + " " + job.where + " " + job.conjecture)
        .find()) {
      throw new UsageException(
          "a hunt changes the coordinates as it goes, so it has no use for alpha");
    }
    objective.columns().stream()
        .filter(Invariant::isOptional)
        .forEach(column -> job.addColumn(column.key()));

    List<long[][]> starts = from == null ? List.of() : starts(from);
    int startCodim =
        starts.stream().mapToInt(points -> points.length - points[0].length).max().orElse(1);
    if (maxCodim != null) {
      requireBetween("--max-codim", maxCodim, Math.max(1, startCodim), Generators.MAX_COUNT);
    }
    Hunt.HuntRange range =
        new Hunt.HuntRange(
            dim == null ? null : (int) requireBetween("--dim", dim, 2, 60),
            from == null ? null : text(starts),
            requireBetween("--min-degree", minDegree, 1, HIGHEST_DEGREE),
            requireBetween("--max-degree", maxDegree, minDegree, HIGHEST_DEGREE),
            highestCodim(startCodim),
            objective.text(),
            chains == null
                ? Math.max(16, starts.size())
                : (int) requireBetween("--chains", chains, Math.max(1, starts.size()), 200_000),
            requireBetween("--steps", steps, 0, 1_000_000_000),
            seed,
            (int) requireBetween("--keep", keep, 1, 1000),
            requireBetween("--effort", effort, 1, 1_000_000_000),
            latticePolytopes ? true : null);
    return job.run(new Hunt(job.parameters(SubjectSpec.of(Hunt.KIND, range), false, shard)), this);
  }

  /**
   * Chooses the highest codimension that the chains may reach, so that they do not search only
   * where the condition or the conjecture shows that nothing can be found.
   */
  private int highestCodim(int ofStarts) {
    // The codimension is below the degree, and a polytope of low dimension comes near that.
    int usual = latticePolytopes ? (int) Math.min(maxDegree - 1, MOST_POLYTOPE_CODIM) : USUAL_CODIM;
    int limit = maxCodim == null ? Math.max(usual, ofStarts) : maxCodim;
    IntPredicate mayMeet = mayBe(true, "--where", job.where);
    IntPredicate mayFail = mayBe(false, "--conjecture", job.conjecture);
    int[] possible =
        IntStream.rangeClosed(1, Generators.MAX_COUNT).filter(mayMeet.and(mayFail)).toArray();
    if (possible.length == 0 || possible[0] <= limit) {
      return limit;
    }
    if (maxCodim != null) {
      throw new UsageException(
          Text.format(
              "what the hunt looks for has codim %d or more, but --max-codim is %d; raise it, or"
                  + " leave it out",
              possible[0], maxCodim));
    }
    int last = possible[possible.length - 1];
    return last < Generators.MAX_COUNT ? last : possible[0];
  }

  /** Tests whether the condition of an option may yet have the wanted value in a codimension. */
  private IntPredicate mayBe(Boolean wanted, String option, @Nullable String text) {
    Condition condition = text == null ? null : Condition.parse(option, text);
    return codim -> {
      Condition.Row row = new Condition.Lookup(column -> known(column, codim), Unknown::because);
      Object value = condition == null ? wanted : condition.evaluate(row);
      return value instanceof Unknown || wanted.equals(value);
    };
  }

  /** Before the search only the codimension is known, and the dimension if it was given. */
  private Object known(Invariant column, long codim) {
    if (column == Invariant.DIM && dim != null) {
      return dim.longValue();
    }
    return column == Invariant.CODIM ? codim : Unknown.until(column);
  }

  private static long requireBetween(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new UsageException(
          Text.format("%s must be from %,d to %,d here, not %d", option, least, most, value));
    }
    return value;
  }

  private List<long[][]> starts(String argument) throws IOException {
    List<long[][]> starts = new ArrayList<>();
    for (Entry entry : inputOptions.readAll(argument, job.timeout, console)) {
      if (entry.problem() != null) {
        throw new UsageException("--from: " + entry.problem());
      }
      JobOptions.requireSpanning(entry);
      try {
        if (PointConfiguration.checkedRank(entry.generators()) < 2) {
          throw new BadInputException("a point cannot be changed into anything else");
        }
        long[][] own = VarietyMoves.inWalkForm(entry.generators());
        starts.add(
            latticePolytopes
                ? VarietyMoves.inWalkForm(Generators.ofPolytope(own, job.timeout))
                : own);
      } catch (BadInputException | TooLargeException | TimeLimitException e) {
        throw new UsageException("--from: line " + entry.line() + ": " + e.getMessage());
      }
    }
    return starts;
  }

  private static String text(List<long[][]> starts) {
    String text = starts.stream().map(Text::generators).collect(Collectors.joining(";"));
    if (text.length() > LONGEST_STARTS) {
      throw new UsageException(
          "--from has too many starts for a manifest to hold; give up to about a thousand");
    }
    return text;
  }
}
