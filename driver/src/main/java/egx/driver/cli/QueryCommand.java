package egx.driver.cli;

import egx.driver.io.Console;
import egx.driver.query.Caveats;
import egx.driver.query.Format;
import egx.driver.query.Overview;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs SQL over runs. */
@Command(
    description = "Query the tables with SQL. Without SQL, show what there is to ask.",
    sortOptions = false)
final class QueryCommand implements Callable<Integer> {
  private final Console console;
  @Mixin PathOptions paths;

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SQL",
      description = "One SELECT.")
  @Nullable String sql;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table (default), csv, json with one object a line, or arrays with one list a line.")
  Format format = Format.TABLE;

  QueryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return paths.read(
        console,
        (engine, sources) -> {
          if (sql == null
              || sql.matches("(?is).*\\b(summary|distribution|families|polytopes)\\b.*")) {
            Caveats.noteOverlaps(sources, console);
          }
          if (sql == null) {
            Overview.print(engine, paths.path, format, console);
            return;
          }
          if (sql.matches("(?is).*\\bsemigroups\\b.*")
              || (!sources.published().isEmpty()
                  && sql.matches("(?is).*\\b(FROM|JOIN)\\s+sharp\\b.*"))) {
            Caveats.noteUnstoredRows(sources, console);
          }
          format.print(engine, sql, console);
        });
  }
}
