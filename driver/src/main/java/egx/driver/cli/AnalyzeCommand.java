package egx.driver.cli;

import egx.compute.Semigroups;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.driver.command.InputOptions;
import egx.driver.command.MethodOptions;
import egx.driver.command.Subcommand;
import egx.driver.input.Entry;
import egx.driver.io.ExitCode;
import egx.driver.io.JsonText;
import egx.driver.io.UsageException;
import egx.driver.present.analysis.Analysis;
import egx.driver.present.analysis.AnalysisJson;
import egx.driver.present.analysis.AnalysisText;
import egx.driver.present.analysis.TimeSlicer;
import egx.driver.present.analysis.Topics;
import egx.driver.storage.StampedFile;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.math.budget.BadInputException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Looks at one semigroup, or at each of a file. */
@Command(description = "Decompose one semigroup and compute its invariants. No Spark is started.")
final class AnalyzeCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "GENERATORS|FILE|-",
      description =
          "Generators such as '{{4,0},{3,1},{1,3},{0,4}}', the label of a class or a variety, a"
              + " file, or - for standard input.")
  String input = "";

  @Option(
      names = "--json",
      description = "Print one JSON object a line, in the order of the input.")
  boolean json;

  @Option(
      names = "--over",
      paramLabel = "GENERATORS",
      description = "Decompose over this A, which must have the same cone.")
  @Nullable String over;

  @Option(
      names = "--within",
      paramLabel = "POINTS",
      description = "Read the labels of a sweep that had these points.")
  @Nullable String within;

  @Mixin MethodOptions method;

  @Option(names = "--ideal", description = "Also give minimal generators of the toric ideal.")
  boolean ideal;

  @Option(names = "--betti", description = "Also give the Betti table.")
  boolean betti;

  @Option(names = "--check", description = "Compute by two independent methods, and compare.")
  boolean check;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description =
          "Compute just these, such as ideal,reg,normal. The names are the keys of --json.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--keep-generators",
      description =
          "Give the ideal and the Betti table of the generators as given, redundant ones too.")
  boolean keepGenerators;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the points, their hull and its missing lattice points, for dim 2 to 4.")
  @Nullable String svg;

  @Option(names = "--full", description = "Do not shorten long output.")
  boolean full;

  @Option(
      names = "--homogenize",
      description = "First add a coordinate that makes all coordinate sums equal.")
  boolean homogenize;

  @Option(
      names = "--adjoin-pure-powers",
      description = "First add every alpha*e_i, where alpha is the largest coordinate sum.")
  boolean adjoinPurePowers;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for one semigroup; what is known by then is printed.")
  @Nullable Duration timeout;

  @Mixin InputOptions inputOptions;

  @Option(names = "--columns", description = "The generators are the columns of the input.")
  boolean columns;

  private final Set<String> printedNotes = new HashSet<>();

  @Override
  public Integer call() throws IOException {
    // A file in the way, or a bad option, is refused before any work is done.
    if (svg != null) {
      StampedFile.picture(svg);
    }
    method.settings(timeout);
    inputOptions.columns = columns;
    long[][] base = over == null ? null : inputOptions.readOver(over, console);
    Analysis.Request request = new Analysis.Request(topics(), base, keepGenerators);
    List<Entry> entries =
        within == null
            ? inputOptions.readAll(input, timeout, console)
            : inputOptions.readSubsets(input, within, timeout, console);
    if (svg != null && entries.size() > 1) {
      throw new UsageException("--svg draws one semigroup, but the input has " + entries.size());
    }
    int status = ExitCode.DONE;
    try (TimeSlicer slicer = new TimeSlicer(console, timeout)) {
      for (int i = 0; i < entries.size() && !console.isClosed(); i++) {
        status = Math.max(status, answer(entries.get(i), request, slicer, entries.size() > 1));
        console.flush();
      }
    }
    return status;
  }

  private Topics topics() {
    Map<String, Boolean> flags =
        Map.of("ideal", ideal, "betti", betti, "check", check, "variety", svg != null);
    List<String> options = new ArrayList<>(flags.keySet().stream().filter(flags::get).toList());
    Topics asked = Topics.of(only, options);
    if (over != null && (asked.has("summands") || asked.has("module_generators"))) {
      // The columns of these names refer to the extremal rays.
      options.add("decomposition");
    }
    if (keepGenerators && !asked.has("betti")) {
      // Alone, the option would change nothing.
      options.add("ideal");
    }
    return Topics.of(only, options);
  }

  private int answer(Entry entry, Analysis.Request request, TimeSlicer slicer, boolean many)
      throws IOException {
    if (entry.problem() != null) {
      int status = entry.cause() == Entry.Cause.OUT_OF_TIME ? ExitCode.FAILED : ExitCode.BAD_INPUT;
      return refuse(entry, entry.problem(), many, status);
    }
    String line = "line " + entry.line() + ": ";
    Analysis analysis;
    try {
      long[][] points = homogenize ? Semigroups.homogenize(entry.generators()) : entry.generators();
      points = adjoinPurePowers ? Semigroups.adjoinPurePowers(points) : points;
      // The time that the lattice points of a polytope have taken counts towards the limit.
      Duration left = timeout == null ? null : timeout.minusMillis(entry.spentMillis());
      Settings own = method.settings(left).asPolytope(entry.polytope() && !adjoinPurePowers);
      analysis = new Analysis(new SemigroupEngine(points, own), request, slicer);
    } catch (BadInputException | TooLargeException e) {
      String kind = e instanceof TooLargeException ? "too large: " : "";
      String hint =
          e instanceof BadInputException.HoldsALine && over == null
              ? "; for the vertices of a polytope add --polytope, and for just these points at one"
                  + " height --homogenize"
              : "";
      return refuse(entry, line + kind + e.getMessage() + hint, many, ExitCode.BAD_INPUT);
    } catch (TimeLimitException e) {
      return refuse(entry, line + e.getMessage(), many, ExitCode.FAILED);
    }
    entry.notes().stream()
        .filter(printedNotes::add)
        .forEach(note -> console.note((many ? line : "") + note));
    print(analysis, entry.caption().name(), many ? "-- line " + entry.line() + "\n" : "");
    analysis.failure().ifPresent(failure -> console.note(line + failure));
    if (svg != null) {
      console.flush();
      StampedFile.picture(svg).write(analysis.identity.picture(), console);
    }
    return analysis.exitCode();
  }

  /** A page is printed as its answers come. A line of JSON must wait for all. */
  private void print(Analysis analysis, @Nullable String name, String heading) {
    AnalysisText page = new AnalysisText(analysis, console, full);
    console.print(json ? "" : heading);
    AtomicBoolean noted = new AtomicBoolean();
    analysis.run(
        left -> {
          if (!json) {
            page.print();
          }
          console.flush();
          if (!noted.getAndSet(true) && console.isTerminal()) {
            String topics = String.join(", ", left);
            console.note("still working on " + topics + "; --only or --timeout would end sooner");
          }
        });
    if (json) {
      console.line(AnalysisJson.write(analysis, name));
    } else {
      page.print();
      console.print(heading.isEmpty() ? "" : "\n");
    }
  }

  private int refuse(Entry entry, String problem, boolean many, int status) {
    console.note(problem);
    if (json && many) {
      Map<String, @Nullable Object> line =
          JsonText.object("name", entry.caption().name(), "line", entry.line(), "error", problem);
      line.values().removeIf(Objects::isNull);
      console.line(JsonText.toJson(line));
    }
    return status;
  }
}
