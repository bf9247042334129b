package egx.driver.input;

import egx.driver.input.script.ScriptDetector;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the comments out of a text. Line breaks stay, so that lines keep their numbers. */
final class Comments {
  /**
   * The start of a comment, or the fence of a code block. A spreadsheet's #N/A is instead a bad
   * entry, and 1//2 is a fraction.
   */
  private static final Pattern START =
      Pattern.compile(
          "/\\*|-\\*(?=\\s)|```" // The first two start a comment that may span lines.
              + "|(?<!#)#(?!N/A|[A-Z]+[!?]|DIV/0|#+[,;])"
              + "|(?<!\\d)//|//(?!\\d)|(?<!\\d)%|--(?!\\d)");

  /** Macaulay2's length of a list, as in x_(#B-1) or n = #B. */
  private static final Pattern LIST_LENGTH =
      Pattern.compile(
          "(?:(?<=(?:[=+*-]|=>|\\.\\.)\\h{0,3})" // after an operator,
              + "|(?<=[({_]\\h{0,3})(?=#[\\w#]*+\\h*+\\S)" // after an opening bracket,
              + "|(?<=,\\h{0,3})(?=#\\w++\\)))" // or as a last argument
              + "#[A-Za-z(][\\w#]*+(?!\\h++[A-Za-z])");

  /** A division, as in m = n // 2. Taken for a comment, it would give m another value. */
  private static final Pattern DIVISION =
      Pattern.compile("(?<=[\\w)]\\h{0,3})(?://|%)\\h*+[-(]*+\\w++\\h*+(?:[-+*/%^,;)}\\]#\\n]|$)");

  private static final Pattern ASSIGNED_SUM =
      Pattern.compile("[\\w\\h:.\\[\\]]++=[-+*^#()\\w\\h]*+");
  private static final int LONGEST_SUM = 200;

  private static final String FIRST_MARKS = "/-#`%";

  /**
   * The heading # of a column that numbers the rows, with the other names and the first row. With
   * only blanks between the names, the rows must start with 1 and 2.
   */
  private static final Pattern NUMBER_SIGN =
      Pattern.compile(
          "(?m)^([\\h|\"]*+)#(?=\"?\\h*+[,;|][\\h\"]*+\\p{L}.*+\\n[-|:\"\\s]*+\\d"
              + "|((?:\\h++\\p{L}\\d*+)++)\\h*+\\n\\h*+1(\\h.*+)\\n\\h*+2\\h)");

  private Comments() {}

  /** A sign # is a name, and starts no comment, unless the other names cover all columns. */
  private static String spelledOut(MatchResult sign) {
    return sign.group(2) == null
            || sign.group(2).split("\\h+").length == sign.group(3).split("\\h+").length
        ? "$1No."
        : "$0";
  }

  static String strip(String raw) {
    String text =
        raw.contains("#") ? NUMBER_SIGN.matcher(raw).replaceAll(Comments::spelledOut) : raw;
    StringBuilder kept = new StringBuilder();
    Matcher start = START.matcher(text).useTransparentBounds(true);
    Matcher length = LIST_LENGTH.matcher(text).useTransparentBounds(true);
    Set<String> neverClosed = new HashSet<>();
    int copied = 0;
    for (int at = 0; at < text.length(); at++) {
      char mark = text.charAt(at);
      if (mark == '#' && length.region(at, text.length()).lookingAt()) {
        at = length.end() - 1;
      } else if ((mark == '/' || mark == '%') && divides(text, at)) {
        at++;
      } else if (FIRST_MARKS.indexOf(mark) >= 0 && start.region(at, text.length()).lookingAt()) {
        int end = endOfComment(text, start, neverClosed);
        if (end > at) {
          kept.append(text, copied, at);
          text.subSequence(at, end).chars().filter(c -> c == '\n').forEach(c -> kept.append('\n'));
          copied = end;
          at = end - 1;
        }
      }
    }
    return copied == 0 ? text : kept.append(text, copied, text.length()).toString();
  }

  /** Whether the mark stands between two operands, in a sum that is assigned. */
  private static boolean divides(String text, int at) {
    int start = at;
    while (start > 0 && at - start < LONGEST_SUM && ";>\n".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    String statement = text.substring(start, at);
    return ASSIGNED_SUM.matcher(statement).matches()
        && !ScriptDetector.hasCall(statement)
        && DIVISION.matcher(text).useTransparentBounds(true).region(at, text.length()).lookingAt();
  }

  private static int endOfComment(String text, Matcher start, Set<String> neverClosed) {
    if (!start.group().endsWith("*")) {
      int end = text.indexOf('\n', start.start());
      return end < 0 ? text.length() : end;
    }
    String closing = "*" + start.group().charAt(0);
    int end = neverClosed.contains(closing) ? -1 : text.indexOf(closing, start.end());
    if (end < 0) {
      neverClosed.add(closing);
    }
    return end < 0 ? -1 : end + 2;
  }
}
