package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.query.Caveats;
import egx.driver.query.OutputFormat;
import egx.driver.query.Overview;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs SQL over runs. */
@Command(description = "Query the tables with SQL. Without SQL, show what there is to ask.")
final class QueryCommand extends Subcommand {
  @Mixin PathOptions paths;

  @Parameters(index = "1", arity = "0..1", paramLabel = "SQL", description = "One SELECT.")
  @Nullable String sql;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), csv, latex, markdown, or json or arrays with a row a line.")
  OutputFormat format = OutputFormat.TABLE;

  @Override
  public Integer call() throws IOException {
    return paths.read(
        console,
        sql,
        (engine, sources) -> {
          if (sql == null) {
            Overview.print(engine, paths.path, sources, format, console);
            new Caveats(sources, console).noteOverlaps();
            return;
          }
          // A query of the atlas can compute for a long time, and its caveat may be a reason to
          // stop.
          new Caveats(sources, console).noteForQuery(engine.mentions(sql));
          format.print(engine, sql, console);
        });
  }
}
