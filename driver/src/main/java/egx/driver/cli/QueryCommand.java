package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.io.Text;
import egx.driver.query.Caveats;
import egx.driver.query.OutputFormat;
import egx.driver.query.QuerySources;
import egx.driver.query.SqlEngine;
import egx.driver.query.ViewSchema;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs SQL over runs. */
@Command(description = "Query the tables with SQL. Without SQL, show what there is to ask.")
final class QueryCommand extends Subcommand {
  private static final List<String> EXAMPLES =
      List.of(
          "SELECT label, degree, codim, reg, generators FROM sharp"
              + " ORDER BY reg DESC, label LIMIT 10",
          "SELECT reg, sum(classes) AS classes FROM summary GROUP BY reg ORDER BY reg",
          "SELECT codim, min(degree - codim - reg) AS least_slack FROM summary"
              + " GROUP BY codim ORDER BY codim");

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
    return paths.read(console, sql, this::answer);
  }

  private void answer(SqlEngine engine, QuerySources sources) {
    Caveats caveats = new Caveats(sources, console);
    if (sql != null) {
      // A query of the atlas can compute for a long time, and its caveat may be a reason to stop.
      caveats.noteForQuery(engine.mentions(sql));
      format.print(engine, sql, console);
      return;
    }
    String few =
        "run, scope, classes, highest_reg, sharp, counterexamples, undecided, complete, field";
    boolean isTable = format == OutputFormat.TABLE;
    format.print(engine, "SELECT " + (isTable ? few : "*") + " FROM families", console);
    if (isTable) {
      printExamples(paths.path, sources.published().size() > 1);
    }
    caveats.noteOverlaps();
  }

  private void printExamples(String path, boolean overlap) {
    console.line("\nViews and their columns (slack = degree - codim - reg):");
    console.line(ViewSchema.help() + "\n\nTry:");
    String quoted = "'" + Text.printable(path).replace("'", "'\\''") + "'";
    String command = "  egx query " + (path.matches("[\\w./:=+-]+") ? path : quoted);
    // A sum over all published families would count some classes twice.
    String summary = overlap ? "summary WHERE run = 'dim3'" : "summary";
    EXAMPLES.forEach(one -> console.line(command + " \"" + one.replace("summary", summary) + "\""));
  }
}
