package egx.driver.cli;

import egx.driver.input.Entry;
import egx.driver.input.InputReader;
import egx.driver.input.Labels;
import egx.driver.input.Orientation;
import egx.driver.input.Source;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the numbers of the input stand for. */
final class InputOptions {
  @Option(names = "--rows", description = "The generators are the rows of the input.")
  boolean rows;

  /** Each command declares this option itself: in a job it can also name optional columns. */
  boolean columns;

  @Option(
      names = "--polytope",
      description = "The points span a polytope; take all its lattice points, at height one.")
  boolean polytope;

  List<Entry> read(String text, String name, @Nullable Duration timeLimit) {
    return InputReader.read(text, name, orientation(), polytope, timeLimit);
  }

  /** Whether any of these options was given. */
  boolean isGiven() {
    return rows || columns || polytope;
  }

  /** The entries of an argument that is generators, a label, a file, or - for standard input. */
  List<Entry> readAll(String argument, @Nullable Duration timeLimit, Console console)
      throws IOException {
    console.doing("reading the input");
    Optional<long[][]> labelled = Labels.generators(argument);
    String text =
        labelled.isPresent() ? Text.generators(labelled.get()) : Source.of(argument, console.in());
    return read(text, argument, timeLimit);
  }

  /** The only entry of such an argument. */
  Entry readOne(String option, String argument, @Nullable Duration timeLimit, Console console)
      throws IOException {
    List<Entry> entries = readAll(argument, timeLimit, console);
    if (entries.size() > 1) {
      throw new UsageException(
          option
              + " takes one set of points, but the input has "
              + Text.number(entries.size())
              + "; give one at a time");
    }
    Entry entry = entries.get(0);
    if (entry.problem() != null) {
      throw new UsageException(
          option
              + ": "
              + entry.problem()
              + (entry.cause() == Entry.Cause.TOO_LARGE ? "; take a smaller set" : ""));
    }
    return entry;
  }

  Orientation orientation() {
    if (rows && columns) {
      throw new UsageException("give --rows or --columns, not both");
    }
    return rows ? Orientation.ROWS : columns ? Orientation.COLUMNS : Orientation.BY_FORMAT;
  }
}
