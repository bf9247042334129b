package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.input.format.LabelFormat;
import egx.driver.io.ExitCode;
import egx.driver.io.UsageException;
import egx.driver.present.export.ExportTarget;
import egx.driver.present.export.ExportedRow;
import egx.driver.present.export.Exporter;
import egx.driver.query.Caveats;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes chosen rows for another system. */
@Command(
    description =
        "Write chosen semigroups for Macaulay2, Singular, Normaliz, 4ti2, Sage or GAP. PATH may"
            + " also be the label of a class or a variety.")
final class ExportCommand extends Subcommand {
  private static final int DEFAULT_LIMIT = 1000;

  @Mixin PathOptions paths;

  @Option(
      names = "--to",
      required = true,
      paramLabel = "SYSTEM",
      description = "m2, singular, normaliz, 4ti2, sage or gap.")
  String system = "";

  @Option(
      names = "--where",
      paramLabel = "SQL",
      description = "A condition on the columns of semigroups, such as 'slack = 0'.")
  String where = "true";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Export only the N matching rows of least slack and highest reg.")
  @Nullable Integer limit;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A new file or Hadoop URI for the script (default: standard output). Normaliz and 4ti2"
              + " need a folder, with a file for each semigroup.")
  @Nullable String out;

  @Override
  public Integer call() throws IOException {
    Exporter exporter = new Exporter(ExportTarget.named(system), out, console);
    if (limit != null && limit < 1) {
      throw new UsageException("--limit must be at least 1");
    }
    Optional<long[][]> labelled =
        new File(paths.path).exists() ? Optional.empty() : LabelFormat.decodeArgument(paths.path);
    if (labelled.isPresent()) {
      if (!where.equals("true") || !paths.also.isEmpty()) {
        throw new UsageException("--where and --also choose among runs; a label needs neither");
      }
      exporter.write(List.of(ExportedRow.compute(paths.path, labelled.get())));
      return ExitCode.DONE;
    }
    String sql = ExportedRow.query(where, limit == null ? DEFAULT_LIMIT + 1 : limit);
    return paths.read(
        console,
        sql,
        (engine, sources) -> {
          List<ExportedRow> rows = ExportedRow.select(engine, sql);
          if (rows.isEmpty()) {
            new Caveats(sources, console).noteUnstoredRows(engine.mentions(sql));
            throw new UsageException("no stored row matches, so there is nothing to export");
          }
          if (limit == null && rows.size() > DEFAULT_LIMIT) {
            String advice = "narrow them with --where, or say how many with --limit";
            throw new UsageException("more than " + DEFAULT_LIMIT + " rows match; " + advice);
          }
          exporter.write(rows);
        });
  }
}
