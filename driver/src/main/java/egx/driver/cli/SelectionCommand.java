package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.present.bounds.Bounds;
import egx.driver.present.bounds.Figure;
import egx.driver.present.bounds.Implications;
import egx.driver.present.bounds.Selection;
import egx.driver.storage.StampedFile;
import egx.engine.invariants.Invariant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that finds statements which hold for the selected rows of one run. */
abstract class SelectionCommand extends Subcommand {
  @Mixin PathOptions paths;

  @Option(names = "--where", paramLabel = "SQL", description = "Only rows with this condition.")
  String where = "true";

  @Option(names = "--json", description = "Print an object for each statement.")
  boolean json;

  /**
   * A query that makes the views have the catalogue, and the columns which some expressions and
   * --where name.
   */
  final String naming(List<String> texts) {
    return "SELECT run = 'small', holds, ("
        + String.join("\n), (", texts)
        + "\n), ("
        + where
        + "\n) FROM semigroups, families, summary";
  }

  /** Without an object, as for the scope of the statements, --json prints the text as a note. */
  final void print(String text, @Nullable Object object) {
    if (json && object == null) {
      console.note(text);
    } else {
      console.line(json ? JsonText.toJson(object) : Text.printable(text));
    }
  }

  @Command(description = "Find the linear inequalities that hold between two integer expressions.")
  static final class BoundsCommand extends SelectionCommand {
    @Option(names = "--x", required = true, paramLabel = "SQL", description = "Such as degree.")
    String x = "";

    @Option(names = "--y", required = true, paramLabel = "SQL", description = "Such as reg+codim.")
    String y = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Draw the hull, as .svg or .tex.")
    @Nullable String out;

    @Option(names = "--stems", paramLabel = "SQL", description = "Draw stems from here up to y.")
    @Nullable String stems;

    @Override
    public Integer call() throws IOException {
      if (stems != null && out == null) {
        throw new UsageException("--stems is for the figure, so it needs --out");
      }
      StampedFile file = out == null ? null : StampedFile.figure(out);
      List<String> names = stems == null ? List.of(x, y) : List.of(x, y, stems);
      PathOptions.RunReader reader =
          (engine, runs) -> print(Selection.of(engine, runs.all(), where), names, file);
      return paths.read(console, naming(names), reader);
    }

    private void print(Selection selection, List<String> names, @Nullable StampedFile file)
        throws IOException {
      selection.require(names, true);
      Bounds bounds = new Bounds(selection, names);
      Bounds.Hull hull = bounds.hull(0, 1);
      List<String> withNulls = Stream.of(x, y).filter(bounds::hasNull).toList();
      if (hull.points().isEmpty()) {
        String which = String.join(" or ", withNulls);
        throw new UsageException(Text.excerpt(which) + " is null in every selected row");
      }
      String nulls = "\nLeft out, as x or y is null: " + Text.count(hull.nulls(), "row");
      print(selection.describe(bounds.groups) + (hull.nulls() == 0 ? "" : nulls), null);
      for (Bounds.Bound side : hull.sides()) {
        String test = selection.options(side.text(), withNulls);
        var object = side.json();
        object.put("options", test);
        String text = "\n%s    [%s]\n  attained by %s\n  %s";
        test = test == null ? "a sweep cannot test this SQL as written" : "test it with " + test;
        print(text.formatted(side.text(), side.mark(), side.rows().describe(), test), object);
      }
      if (file != null) {
        Figure figure = new Figure(hull, names, bounds.groups);
        file.write(file.isLatex() ? figure.latex() : figure.svg(), console);
      }
    }
  }

  @Command(description = "Find which conditions imply which, with the smallest counterexamples.")
  static final class ImplicationsCommand extends SelectionCommand {
    @Parameters(index = "1..*", paramLabel = "SQL", description = "Default: the boolean columns.")
    List<String> conditions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
      var all = Stream.of(Invariant.values()).filter(column -> column.type().equals("boolean"));
      String sql = naming(conditions.isEmpty() ? all.map(Invariant::key).toList() : conditions);
      return paths.read(console, sql, (engine, in) -> print(Selection.of(engine, in.all(), where)));
    }

    private void print(Selection selection) throws IOException {
      selection.require(conditions, false);
      List<String> names = conditions.isEmpty() ? selection.storedColumns("bool") : conditions;
      List<Selection.Group> groups = selection.groups(names);
      for (String name : conditions) {
        if (groups.stream().allMatch(rows -> rows.values().get(names.indexOf(name)) == null)) {
          throw new UsageException(Text.excerpt(name) + " is null in every selected row");
        }
      }
      print(selection.describe(groups) + "\n", null);
      for (Implications.Finding found : new Implications(groups).findings()) {
        List<String> texts = found.conditions().stream().map(names::get).toList();
        var object = JsonText.object("status", found.status(), "conditions", texts);
        found.rows().ifPresent(rows -> object.putAll(rows.json()));
        String claim = String.join(found.status().equals("equivalent") ? " <=> " : " => ", texts);
        String rows = found.rows().map(group -> "    for " + group.describe()).orElse("");
        print(Text.format("%-11s %s%s", found.status(), claim.replace('\n', ' '), rows), object);
      }
    }
  }
}
