package egx.driver.input;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an input into the texts of its entries. */
final class Parts {
  private static final Pattern STARTS_SEMIGROUP =
      Pattern.compile("\\s*(\\w+\\s*:?=\\s*)?(\\{\\s*[\"'][A-Za-z_]|[\\[{<(]\\s*[\\[{(])");

  /** The number of characters at the start of a text that show what it is. */
  private static final int HEAD = 1 << 16;

  private Parts() {}

  /** Hands over at least one part. The text is not blank, and has no comments. */
  static void split(String text, boolean polytopes, Orientation orientation, Consumer<Part> sink) {
    String start = text.stripLeading();
    String head = start.substring(0, Math.min(HEAD, start.length()));
    PalpFormat.Verdict palp = PalpFormat.isList(head, polytopes);
    if (JsonFormat.isList(head)) {
      JsonFormat.split(text, sink);
    } else if (LabelTable.matches(head)) {
      LabelTable.split(text, sink);
    } else if (palp == PalpFormat.Verdict.YES) {
      PalpFormat.split(text, polytopes, sink);
    } else if (holdsMany(text) && !isOneText(head)) {
      Token.lines(text).forEach(line -> sink.accept(ofLine(line)));
    } else {
      int first = text.lastIndexOf('\n', text.length() - start.length()) + 1;
      int line = 1 + (int) text.chars().limit(first).filter(c -> c == '\n').count();
      int end = text.length() - (text.endsWith("\n") ? 1 : 0);
      String whole = text.substring(first, end);
      sink.accept(
          palp == PalpFormat.Verdict.DOUBTFUL && orientation == Orientation.BY_FORMAT
              ? Part.refused(
                  line,
                  whole,
                  "the first numbers may be a point (add --rows) or the header of a list of PALP ("
                      + (polytopes ? "complete its second matrix)" : "add --polytope)"))
              : new Part(line, whole, null));
    }
  }

  private static Part ofLine(Token line) {
    return new Part(line.line(), line.text(), Labels.isOne(line.text()) ? Labels::read : null);
  }

  private static boolean isOneText(String head) {
    return NormalizFormat.matches(head)
        || Transcript.hasPrompt(head)
        || ScriptSigns.spansLines(head);
  }

  /** Many: some line is a whole semigroup, and another starts one or follows it. */
  private static boolean holdsMany(String text) {
    int starts = 0;
    boolean whole = false;
    Matcher start = STARTS_SEMIGROUP.matcher("");
    for (Iterator<String> lines = text.lines().limit(Sizes.MOST_WORDS).iterator();
        lines.hasNext(); ) {
      String line = lines.next();
      if (whole && !line.matches("[\\s;.$\\\\\\])}]*")) {
        return true;
      }
      if (start.reset(line).lookingAt()) {
        starts++;
        whole |= Token.depth(line) == 0;
      }
    }
    return starts > 1;
  }
}
