package egx.driver.command;

import egx.driver.condition.Condition;
import egx.driver.input.Entry;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.JobRunner;
import egx.driver.job.Subject;
import egx.driver.job.Workers;
import egx.engine.invariants.Invariant;
import egx.engine.solver.MethodChoice;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.results.run.Parameters;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every job on Spark, and the means to run one. */
public final class JobOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder or Hadoop URI for the tables. A run that is there goes on.")
  String out = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "The Spark master (default: local, on all cores; local[2] uses two).")
  @Nullable String master;

  @Mixin MethodOptions method;
  @Mixin ColumnOptions columns;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description =
          "Count and store only the classes that meet an SQL condition, such as \"smooth AND"
              + " normal\".")
  public @Nullable String where;

  @Option(
      names = "--conjecture",
      paramLabel = "CONDITION",
      description =
          "Check an SQL condition on each class. Those that fail are always stored, and give exit"
              + " code 4.")
  public @Nullable String conjecture;

  @Option(
      names = "--decompositions",
      description = "Also store the decomposition of each stored row, for the view decompositions.")
  boolean decompositions;

  @Option(
      names = "--max-slack",
      paramLabel = "K",
      description = "Store only rows with degree - codim - reg at most K. Not for a hunt.")
  public @Nullable Long maxSlack;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for one semigroup, after which it is undecided (default: 600).")
  public Duration timeout = Duration.ofMinutes(10);

  @Option(names = "--ui", description = "Serve Spark's web interface during the run.")
  boolean ui;

  /** Whether --columns came without names. If nobody asks this, such an option is refused. */
  public boolean takeBareColumns() {
    return columns.words.removeIf(String::isEmpty);
  }

  /** Stores a column as if --columns had named it. */
  public void addColumn(String name) {
    columns.words.add(name);
  }

  public Parameters parameters(SubjectSpec subject) {
    return parameters(subject, false, new ShardOption.Shard(0, 1));
  }

  public Parameters parameters(SubjectSpec subject, boolean pruned, ShardOption.Shard shard) {
    boolean fastest = method.choice == MethodChoice.AUTO;
    if (pruned && (conjecture != null || !fastest)) {
      throw new UsageException(
          "--prune cannot honour "
              + (fastest ? "--conjecture" : "--method")
              + ": it settles most classes by a bound on reg, without computing them; leave out one"
              + " of the two");
    }
    return new Parameters(
        subject,
        method.settings(timeout).characteristic(),
        columns.asked().stream().map(Invariant::key).toList(),
        pruned && maxSlack == null ? Long.valueOf(0) : maxSlack,
        pruned,
        timeout.toMillis(),
        shard.index(),
        shard.count(),
        checked("--where", where),
        checked("--conjecture", conjecture),
        fastest ? null : method.choice.key(),
        decompositions ? true : null);
  }

  /** Turns each run of white space into one blank, so that its layout makes no other run. */
  public static String compact(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static @Nullable String checked(String option, @Nullable String condition) {
    return condition == null ? null : Condition.parse(option, compact(condition)).text();
  }

  /**
   * Refuses a polytope whose points span a smaller lattice. The rows of a sweep or a hunt are sets
   * of points, each in the lattice that it spans, so such a polytope would be stored as normal.
   */
  public static void requireSpanning(Entry entry) {
    if (!entry.polytope()) {
      return;
    }
    Object index =
        new SemigroupEngine(entry.generators(), new Settings(0, List.of(), null).asPolytope(true))
            .value(Invariant.LATTICE_INDEX);
    if (!Objects.equals(index, 1L)) {
      throw new UsageException(
          Text.format(
              "the points of the polytope in line %d span a smaller lattice, of index %s, in which"
                  + " this job would judge them; ask analyze or batch about the polytope, or list"
                  + " its points without --polytope",
              entry.line(), index));
    }
  }

  public String out() {
    if (out.isBlank()) {
      throw new UsageException("--out DIR is missing: name a folder for the tables");
    }
    return out;
  }

  public boolean isOnACluster() {
    return !Objects.requireNonNullElse(master, System.getProperty("spark.master", "local"))
        .startsWith("local");
  }

  public int run(Subject subject, Subcommand command) throws IOException {
    try (Workers started = command.workers.create(master, ui)) {
      return new JobRunner(subject, command.registry, out(), started, command.console).run();
    }
  }
}
