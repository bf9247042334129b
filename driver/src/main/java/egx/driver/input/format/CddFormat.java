package egx.driver.input.format;

import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the V-representation of cdd and lrs: a row is a point after a 1, or a ray after a 0. */
public final class CddFormat {
  private static final Pattern BEGIN =
      Pattern.compile(
          "(?m)^\\h*+begin\\s++(\\*.*+\\s++){0,9}[\\d*]++\\h++\\d++\\h++(integer|rational|real)\\b");

  /** A comment starts with a star, but lrs also writes stars for an unknown number of rows. */
  private static final String COMMENT = "(?m)^\\h*+\\*(?!\\*++\\h++\\d++\\h++(rational|integer)).*";

  private CddFormat() {}

  public static boolean matches(String text) {
    return text.contains("begin") && BEGIN.matcher(text).find();
  }

  public static long[][] read(String text, EntryDraft entry) {
    TokenList words =
        new TokenList(Tokenizer.DATA.tokens(text.replaceAll(COMMENT, ""), entry.line));
    int begin = words.find("begin"::equals);
    int end = words.find("end"::equals);
    entry.require(begin >= 0 && end >= begin + 4, "the matrix of cdd has no line 'end'");
    for (int i = 0; i < words.size(); i++) {
      Token word = words.token(i);
      word.require(
          !word.is("linearity"),
          "by its linearity, the polyhedron holds a line or is given by equations");
      word.require(
          i <= end || !word.text().endsWith("-representation"),
          "a second representation follows; keep only the one with the points");
    }
    if (words.range(0, begin).find("V-representation"::equals) < 0) {
      String cause =
          "without the line V-representation, the rows of cdd are inequalities; give the vertices";
      throw words.token(begin).refusal(cause);
    } else if (end + 1 < words.size()) {
      entry.notes.add(
          "what follows 'end', from line " + words.from(end + 1).line() + " on, is passed over");
    }
    List<Token> entries = words.range(begin + 4, end).tokens();
    Token count = words.token(begin + 1);
    long columns = words.token(begin + 2).toLong();
    long rows =
        count.text().startsWith("*") ? entries.size() / Math.max(1, columns) : count.toLong();
    long[][] matrix =
        MatrixBuilder.fromEntries(entries, rows, columns, count.line()).points(Orientation.ROWS);
    entry.startsWithOne = Arrays.stream(matrix).allMatch(row -> row[0] == 1);
    if (entry.startsWithOne) {
      entry.polytope = true;
      return matrix;
    }
    // A cone may list its apex among its rays.
    long[][] rays =
        Vectors.filter(
            matrix, row -> row[0] != 1 || Arrays.stream(row).skip(1).anyMatch(x -> x != 0));
    count.require(
        !entry.polytope && columns > 1 && Arrays.stream(rays).allMatch(row -> row[0] == 0),
        "the rows must all be points of a polytope, which start with 1, or without --polytope all"
            + " rays, which start with 0");
    entry.notes.add("the generators are the rays as listed, not all lattice points of their cone");
    return Vectors.map(rays, row -> Arrays.copyOfRange(row, 1, row.length));
  }
}
