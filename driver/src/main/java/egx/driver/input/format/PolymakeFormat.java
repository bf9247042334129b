package egx.driver.input.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the plain files of polymake, in which a name in capitals heads each section. */
public final class PolymakeFormat {
  /** The first of these sections in a file defines its object. The others follow from it. */
  private static final List<String> SOURCES =
      List.of("POINTS", "VERTICES", "LATTICE_POINTS", "INPUT_RAYS", "RAYS");

  private static final Pattern SECTION =
      Pattern.compile(
          "(?m)^\\h*(_application\\h.*|FACETS|INEQUALITIES|"
              + String.join("|", SOURCES)
              + ")\\h*$");

  private PolymakeFormat() {}

  public static boolean matches(String text) {
    return SECTION.matcher(text).find()
        && !ListFormat.matches(text.replaceAll("(?m)^\\h*[{(].*", "0"));
  }

  public static long[][] read(String text, EntryDraft entry) {
    Map<String, List<List<Token>>> sections = new HashMap<>();
    List<List<Token>> section = null;
    int line = entry.line;
    boolean meansHull = true;
    for (String row : text.lines().map(String::strip).toList()) {
      // The type of the object stands above its sections.
      meansHull &=
          section != null || !row.matches("(_type\\s+)?(\\w+::)?PointConfiguration(<.*>)?");
      if (row.matches("!?[A-Z][A-Z_.\\d]+")) {
        section = new ArrayList<>();
        if (sections.put(row, section) != null) {
          throw new InputException(line, "the section %s comes twice", row);
        }
      } else if (section != null && !row.replace(',', ' ').isBlank()) {
        section.add(Tokenizer.DATA.tokens(row.replace(',', ' '), line));
      } else if (section == null && !row.isEmpty() && !row.startsWith("_")) {
        entry.skipTitle(new Token(row, line), "title");
      }
      line++;
    }
    for (String lineality : List.of("INPUT_LINEALITY", "LINEALITY_SPACE")) {
      boolean isPointed = sections.getOrDefault(lineality, List.of()).isEmpty();
      entry.require(isPointed, "by its %s, the cone holds a line", lineality);
    }
    for (String source : SOURCES) {
      List<List<Token>> rows = sections.get(source);
      if (rows != null) {
        entry.require(!rows.isEmpty(), "there are no generators");
        entry.startsWithOne = !source.endsWith("RAYS");
        entry.polytope |= entry.startsWithOne && meansHull;
        return MatrixBuilder.fromRows(rows).points(entry.orientation.orElse(Orientation.ROWS));
      }
    }
    throw entry.refusal("of polymake's sections, egx needs POINTS, VERTICES or RAYS");
  }
}
