package egx.driver.input;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The V-representation of cdd and lrs: a row is a point after a 1, or a ray after a 0. */
final class CddFormat {
  private static final Pattern SIGN =
      Pattern.compile(
          "(?m)^\\h*+begin\\s++(\\*.*+\\s++){0,9}[\\d*]++\\h++\\d++\\h++(integer|rational|real)\\b");

  private CddFormat() {}

  static boolean matches(String text) {
    return text.contains("begin") && SIGN.matcher(text).find();
  }

  static long[][] read(String text, Reading reading) {
    // A comment starts with a star, and lrs writes stars for a number of rows that it does not
    // know.
    List<Token> words =
        Token.split(
            text.replaceAll("(?m)^\\h*+\\*(?!\\*++\\h++\\d++\\h++(rational|integer)).*", ""),
            reading.line);
    List<String> texts = words.stream().map(Token::text).toList();
    int begin = texts.indexOf("begin");
    int end = texts.indexOf("end");
    if (begin < 0 || end < begin + 4) {
      throw new InputException(reading.line, "the matrix of cdd has no line 'end'");
    }
    for (int i = 0; i < words.size(); i++) {
      if (texts.get(i).equals("linearity")
          || (i > end && texts.get(i).endsWith("-representation"))) {
        throw new InputException(
            words.get(i).line(),
            texts.get(i).equals("linearity")
                ? "by its linearity, the polyhedron holds a line or is given by equations"
                : "a second representation follows; keep only the one with the points");
      }
    }
    if (!texts.subList(0, begin).contains("V-representation")) {
      throw new InputException(
          words.get(begin).line(),
          "without the line V-representation, the rows of cdd are inequalities; give the vertices");
    }
    if (end + 1 < words.size()) {
      reading.notes.add(
          "what follows 'end', from line " + words.get(end + 1).line() + " on, is passed over");
    }
    List<Token> entries = words.subList(begin + 4, end);
    Token count = words.get(begin + 1);
    long columns = words.get(begin + 2).value();
    long rows =
        count.text().startsWith("*") ? entries.size() / Math.max(1, columns) : count.value();
    return pointsOrRays(
        Rows.of(entries, rows, columns, count.line()).generators(Orientation.ROWS, count.line()),
        count.line(),
        reading);
  }

  private static long[][] pointsOrRays(long[][] rows, int line, Reading reading) {
    if (Arrays.stream(rows).allMatch(row -> row[0] == 1)) {
      reading.startsWithOne = true;
      return rows;
    }
    // A cone may list its apex.
    long[][] rays =
        Arrays.stream(rows)
            .filter(row -> row[0] != 1 || Arrays.stream(row).skip(1).anyMatch(entry -> entry != 0))
            .toArray(long[][]::new);
    if (reading.polytope
        || rows[0].length == 1
        || Arrays.stream(rays).anyMatch(row -> row[0] != 0)) {
      throw new InputException(
          line,
          "the rows must all be points of a polytope, which start with 1, or without --polytope all"
              + " rays, which start with 0");
    }
    reading.notes.add(
        "the generators are the rays as listed, not all lattice points of their cone");
    return Arrays.stream(rays)
        .map(row -> Arrays.copyOfRange(row, 1, row.length))
        .toArray(long[][]::new);
  }
}
