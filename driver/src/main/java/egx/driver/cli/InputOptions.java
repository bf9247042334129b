package egx.driver.cli;

import egx.driver.input.Entry;
import egx.driver.input.InputReader;
import egx.driver.input.Orientation;
import egx.driver.io.UsageException;
import java.time.Duration;
import java.util.List;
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

  Orientation orientation() {
    if (rows && columns) {
      throw new UsageException("give --rows or --columns, not both");
    }
    return rows ? Orientation.ROWS : columns ? Orientation.COLUMNS : Orientation.BY_FORMAT;
  }
}
