package egx.driver.command;

import egx.driver.input.Entry;
import egx.driver.input.InputReader;
import egx.driver.input.InputSource;
import egx.driver.input.format.GraphFormat;
import egx.driver.input.format.LabelFormat;
import egx.driver.input.format.Orientation;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.enumerate.pointsets.UserPoints;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what the numbers of the input stand for. */
public final class InputOptions {
  @Option(names = "--rows", description = "The generators are the rows of the input.")
  boolean rows;

  /** Each command declares this option itself: in a job it can also name optional columns. */
  public boolean columns;

  @Option(
      names = "--polytope",
      description = "The points span a polytope; take all its lattice points, at height one.")
  public boolean polytope;

  /** Whether any of these options was given. */
  public boolean isGiven() {
    return rows || columns || polytope;
  }

  /** The text of generators, a label, a graph, a file, or - for standard input. */
  private static String text(String argument, Console console) throws IOException {
    Optional<long[][]> labelled = LabelFormat.decodeArgument(argument);
    if (labelled.isPresent()) {
      return Text.generators(labelled.get());
    }
    boolean isGraph = GraphFormat.matches(argument.lines()) && !new File(argument).exists();
    return isGraph ? argument : InputSource.textOfArgument(argument, console.in());
  }

  /** Reads the one set of points that --within takes. */
  public Entry readWithin(String argument, @Nullable Duration timeLimit, Console console)
      throws IOException {
    return only("--within", readAll(argument, timeLimit, console));
  }

  /** Reads the generators that --over takes, which never stand for a polytope. */
  public long[][] readOver(String argument, Console console) throws IOException {
    InputReader reader = new InputReader(argument, orientation(), false, null);
    return only("--over", reader.read(text(argument, console))).generators();
  }

  private static Entry only(String option, List<Entry> entries) {
    if (entries.size() > 1) {
      String count = "the input has " + Text.number(entries.size()) + "; give one at a time";
      throw new UsageException(option + " takes one set of points, but " + count);
    }
    Entry entry = entries.get(0);
    if (entry.problem() != null) {
      String advice = entry.cause() == Entry.Cause.TOO_LARGE ? "; take a smaller set" : "";
      throw new UsageException(option + ": " + entry.problem() + advice);
    }
    return entry;
  }

  /** Reads labels of subsets. These options describe the points, as they did in the sweep. */
  public List<Entry> readSubsets(
      String labels, String points, @Nullable Duration timeLimit, Console console)
      throws IOException {
    UserPoints within = UserPoints.of(readWithin(points, timeLimit, console).generators());
    boolean isLabel = LabelFormat.matches(labels) && !new File(labels).exists();
    return new InputReader(labels, Orientation.BY_FORMAT, false, timeLimit)
        .read(isLabel ? labels : text(labels, console), within);
  }

  /** Reads the entries of an argument of any of the kinds that {@link #text} takes. */
  public List<Entry> readAll(String argument, @Nullable Duration timeLimit, Console console)
      throws IOException {
    console.setActivity("reading the input");
    return new InputReader(argument, orientation(), polytope, timeLimit)
        .read(text(argument, console));
  }

  public Orientation orientation() {
    if (rows && columns) {
      throw new UsageException("give --rows or --columns, not both");
    }
    return rows ? Orientation.ROWS : columns ? Orientation.COLUMNS : Orientation.BY_FORMAT;
  }
}
