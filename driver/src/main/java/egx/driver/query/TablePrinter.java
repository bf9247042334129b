package egx.driver.query;

import egx.driver.io.Console;
import egx.driver.io.Latex;
import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Prints rows in aligned columns, as plain text, LaTeX or Markdown. The first rows set the widths,
 * and later rows print at once.
 */
final class TablePrinter {
  private static final int MEASURED_ROWS = 1000;

  private final OutputFormat format;
  private final Console console;
  private final List<List<String>> held = new ArrayList<>();
  private int[] widths = new int[0];

  /** The alignment of each column as LaTeX writes it: r once it has a number, and else l. */
  private char[] sides = new char[0];

  /** The number of rows so far; -1 until the names of the columns have come. */
  private long rows = -1;

  TablePrinter(OutputFormat format, Console console) {
    this.format = format;
    this.console = console;
  }

  void print(SqlEngine engine, String sql) {
    engine.query(sql, this::add);
    release();
    if (format == OutputFormat.LATEX) {
      console.line("\\hline\n\\end{tabular}");
    } else if (format == OutputFormat.TABLE && rows == 0) {
      console.line("(no rows)");
    }
  }

  private void add(List<@Nullable Object> values) {
    if (++rows == 0) {
      widths = new int[values.size()];
      sides = "l".repeat(values.size()).toCharArray();
    }
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      String text = Text.printable(OutputFormat.text(values.get(i))).replace('\n', ' ');
      boolean isNumber = values.get(i) instanceof Number;
      cells.add(
          switch (format) {
            case LATEX -> isNumber ? text.replace("-", "$-$") : Latex.escape(text);
            case MARKDOWN -> text.replaceAll("[\\\\`*_\\[\\]<>|&~^$]", "\\\\$0");
            default -> text;
          });
      widths[i] = Math.max(widths[i], cells.get(i).length());
      sides[i] = isNumber ? 'r' : sides[i];
    }
    held.add(cells);
    if (rows >= MEASURED_ROWS) {
      release();
    }
  }

  private void release() {
    if (held.size() > rows) {
      printHeading(held.remove(0));
    }
    held.forEach(this::printLine);
    held.clear();
  }

  private void printHeading(List<String> names) {
    String all = new String(sides);
    console.print(format == OutputFormat.LATEX ? "\\begin{tabular}{" + all + "}\n\\hline\n" : "");
    printLine(names);
    switch (format) {
      case LATEX -> console.line("\\hline");
      case MARKDOWN -> console.line(("|" + all).replace("l", " --- |").replace("r", " ---: |"));
      default -> printLine(Arrays.stream(widths).mapToObj("-"::repeat).toList());
    }
  }

  private void printLine(List<String> cells) {
    StringJoiner line =
        switch (format) {
          case LATEX -> new StringJoiner(" & ", "", " \\\\");
          case MARKDOWN -> new StringJoiner(" | ", "| ", " |");
          default -> new StringJoiner("  ");
        };
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(sides[i] == 'r' ? padding + cells.get(i) : cells.get(i) + padding);
    }
    console.lineOrStop(line.toString().stripTrailing());
  }
}
