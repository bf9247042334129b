package egx.driver.input.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a polytope as PALP and the lists of Kreuzer and Skarke write it: a header, and a matrix
 * whose longer side runs over the points.
 */
public final class PalpFormat {
  private static final Pattern HEADER =
      Pattern.compile(
          "\\h*+(\\d{1,9})\\h++(\\d{1,9})(\\h++(?:[MN]:\\d|Vertices of P|[Pp]oints of P).*)?"
              + "(\\h++[^-+\\d\\h].*)?\\h*+");

  /**
   * A line that starts with the size of a matrix.
   *
   * @param isCertain whether PALP's own words follow, without which the size could be a point
   */
  public record Header(int rows, int columns, boolean isCertain) {
    /** The header in a line; of size 0 if the line is none. */
    public static Header parse(String line) {
      Matcher size = HEADER.matcher(line);
      return size.matches()
          ? new Header(
              Integer.parseInt(size.group(1)),
              Integer.parseInt(size.group(2)),
              size.group(3) != null)
          : new Header(0, 0, false);
    }

    /** Whether the size leaves room for three points. */
    public boolean isPlausible() {
      return columns > 1 && rows > (columns == 2 ? 2 : 0);
    }
  }

  private PalpFormat() {}

  public static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  public static long[][] read(String text, EntryDraft entry) {
    String first = text.lines().findFirst().orElse("");
    entry.require(isHeader(first), "a matrix of PALP must start with its size");
    Header size = Header.parse(first);
    entry.polytope = true;
    entry.notes.add("the first line is taken as a header of PALP");
    List<Token> entries = Tokenizer.DATA.tokens(text.substring(first.length()), entry.line);
    Orientation usual = size.rows > size.columns ? Orientation.ROWS : Orientation.COLUMNS;
    return MatrixBuilder.fromEntries(entries, size.rows, size.columns, entry.line)
        .points(entry.orientation.orElse(usual));
  }
}
