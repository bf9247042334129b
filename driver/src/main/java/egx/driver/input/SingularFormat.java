package egx.driver.input;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Singular's {@code intmat A[rows][columns] = ...;}, whose columns are the generators. */
final class SingularFormat {
  private static final Pattern HEAD =
      Pattern.compile(
          "\\bintmat\\s+\\w+\\s*\\[\\s*(\\d+)\\s*\\]\\s*\\[\\s*(\\d+)\\s*\\]\\s*=([^;]*)");

  private SingularFormat() {}

  static boolean matches(String text) {
    return HEAD.matcher(text).find();
  }

  static long[][] read(String text, int firstLine, Orientation orientation) {
    List<MatchResult> matrices = HEAD.matcher(text).results().toList();
    MatchResult head = matrices.get(0);
    int line =
        firstLine + (int) text.substring(0, head.start(3)).chars().filter(c -> c == '\n').count();
    if (matrices.size() > 1) {
      throw new InputException(
          line, "there are " + matrices.size() + " intmats; keep only the one with the generators");
    }
    List<Token> entries =
        Token.split(head.group(3), line).stream().filter(token -> !token.is(",")).toList();
    return Rows.of(entries, Rows.entry(head.group(1), line), Rows.entry(head.group(2), line), line)
        .generators(orientation.orElse(Orientation.COLUMNS), line);
  }
}
