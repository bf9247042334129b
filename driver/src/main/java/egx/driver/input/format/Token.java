package egx.driver.input.format;

import egx.driver.io.Text;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, a number, a mark or a table's cell, with its line.
 *
 * @param nesting 1 for an opening bracket, -1 for a closing one, and otherwise 0
 */
public record Token(String text, int line, int nesting) {
  private static final Pattern INTEGER = Pattern.compile("([+-]?\\d+)(\\.00?)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d(\\.\\d{1,30})?[eE]\\+?\\d\\d?");
  private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,/⁄]*([eE][+-]?\\d+)?");

  public Token(String text, int line) {
    this(text, line, 0);
  }

  /** Whether a text is a number of any kind, also one that {@link #toLong} refuses. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean matches(String regex) {
    return text.matches(regex);
  }

  /** The start of the text in quotes, as a message shows it. */
  @Override
  public String toString() {
    return Text.excerpt(text);
  }

  /** The refusal of the entry at this token's line. */
  public InputException refusal(String cause, Object... values) {
    return new InputException(line, cause, values);
  }

  /** Refuses the entry at this token's line unless the condition holds. */
  public void require(boolean condition, String cause, Object... values) {
    if (!condition) {
      throw refusal(cause, values);
    }
  }

  /** The refusal of a script because egx does not know what this word does. */
  public InputException notFollowed() {
    String cause = "egx does not follow %s, which may change the generators";
    return refusal(cause + InputException.USE_A_PACKAGE, this);
  }

  /** The token as a coordinate. A spreadsheet's 4.0 is 4, but 4.000 may be four thousand. */
  public long toLong() {
    if (!text.isEmpty() && text.length() < 19 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Long.parseLong(text);
    }
    String number = text.replace("\"", "");
    if (SCIENTIFIC.matcher(number).matches() && new BigDecimal(number).scale() >= 0) {
      // NumPy saves integers so. A number with fewer digits than places may have been rounded.
      number = new BigDecimal(number).stripTrailingZeros().toPlainString();
    }
    Token bare = new Token(number, line);
    require(!number.isEmpty(), "an entry is missing");
    if (!isNumber(number)) {
      throw new InputException.StrayWord(bare, "a number");
    }
    Matcher integer = INTEGER.matcher(number);
    require(integer.matches(), "%s is not an integer", bare);
    try {
      // The least long has no negative, so it is refused too.
      return -Math.negateExact(Long.parseLong(integer.group(1)));
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal("%s does not fit in 64 bits", bare);
    }
  }
}
