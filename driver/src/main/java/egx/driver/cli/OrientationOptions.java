package egx.driver.cli;

import egx.driver.UsageException;
import egx.driver.input.Orientation;
import picocli.CommandLine.Option;

/** Whether the generators of a matrix are its rows or its columns. */
final class OrientationOptions {
  @Option(names = "--rows", description = "The generators are the rows of the input.")
  boolean rows;

  @Option(names = "--columns", description = "The generators are the columns of the input.")
  boolean columns;

  Orientation chosen() {
    if (rows && columns) {
      throw new UsageException("give --rows or --columns, not both");
    }
    return rows ? Orientation.ROWS : columns ? Orientation.COLUMNS : Orientation.BY_FORMAT;
  }
}
