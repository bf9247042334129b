package egx.driver.input;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether a text is a {@link Script}, without following it. */
final class ScriptSigns {
  private static final Pattern SET_UP =
      Pattern.compile(
          "(?m)^\\h*+(needsPackage|[lL]oadPackage|LIB\\h*+\"|using \\w|import \\w|from [\\w.]+"
              + " import|ring \\w+ ?=)");

  private static final Pattern ASSIGNED =
      Pattern.compile("(?<![\\w\"])([A-Za-z]\\w*+)\\h*+:?=(?![=>])");
  private static final Pattern CERTAIN =
      Pattern.compile(
          "\\b(("
              + Expression.TRANSPOSE
              + ")\\s*+[\\w({\\[]|intmat\\b|ideal \\w+ ?=|Degrees\\s*+=>|POINTS\\s*+=>)");

  private static final Pattern BRACKET = Pattern.compile("[(\\[{]");
  private static final Pattern CALLED =
      Pattern.compile("([A-Za-z]\\w*+)(?=\\h*+[({\\[]|\\h++\\w|\\h*+=>)");

  private ScriptSigns() {}

  /** Whether a statement loads a package or declares a ring. */
  static boolean setsUp(String statement) {
    return SET_UP.matcher(statement).lookingAt();
  }

  /** Whether its lines belong together: one sets up a system, or uses what another has named. */
  static boolean spansLines(String text) {
    if (SET_UP.matcher(text).find()) {
      return true;
    }
    Set<String> assigned = new HashSet<>();
    Set<String> integers = new HashSet<>();
    for (String statement : text.split("[\\n;]", -1)) {
      Matcher name = ASSIGNED.matcher(statement);
      boolean assigns = name.find();
      String rest = assigns ? statement.substring(name.end()).strip() : statement;
      if ((assigns
              && Names.RING.matcher(rest).matches()
              && text.strip().length() > statement.length() + 1)
          || (!assigned.isEmpty()
              && Names.WORD
                  .matcher(rest)
                  .results()
                  .anyMatch(word -> assigned.contains(word.group())))) {
        return true;
      }
      if (!integers.isEmpty()
          && BRACKET.matcher(rest).find()
          && Names.WORD.matcher(rest).results().anyMatch(word -> integers.contains(word.group()))) {
        return true;
      }
      if (assigns && rest.matches("-?\\d++")) {
        integers.add(name.group(1));
      } else if (assigns && !rest.matches("[\\d\\s,.]*+[\\w\\s,=.]*")) {
        assigned.add(name.group(1));
      }
    }
    return false;
  }

  /**
   * Whether no other format may read it. What ends in a row of numbers is a table, with a title.
   */
  static boolean isCertain(String text) {
    String last = text.substring(text.stripTrailing().lastIndexOf('\n') + 1);
    if (last.matches("[-\\d\\s,]++") && !text.contains("intmat")) {
      return false;
    }
    return (CERTAIN.matcher(text).find() && text.chars().anyMatch(c -> "([{\"=".indexOf(c) >= 0))
        || spansLines(text)
        || calls(text).limit(2).count() > 1;
  }

  /** Whether it is worth a try when the other formats have failed. */
  static boolean isPossible(String text) {
    return hasCall(text)
        || Pattern.compile(
                "\\b(" + Expression.BUILDERS + "|ZZ)\\s*+[({\\[\"]|[\\]})]('|\\.T|\\^[Tt])")
            .matcher(text)
            .find();
  }

  static boolean hasCall(String text) {
    return calls(text).findAny().isPresent();
  }

  private static Stream<Call> calls(String text) {
    return CALLED.matcher(text).results().flatMap(word -> Call.named(word.group()).stream());
  }
}
