package egx.driver.input.format;

import egx.driver.io.Text;

/** The refusal of one entry of the input. Its message names the line and the cause. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The character that stands for bytes that are not UTF-8. */
  public static final String UNDECODED = "\uFFFD";

  /** The end of the refusal of a script that computes its generators. */
  public static final String USE_A_PACKAGE =
      "; list them outright, or let the script call egx through the Macaulay2 package Egx or the"
          + " Python package egx (docs/guides/packages.md)";

  /** The cause is a template for {@link Text#format}, so a user's text belongs in the values. */
  public InputException(int line, String cause, Object... values) {
    super("line " + line + ": " + withAdviceOnEncoding(Text.format(cause, values)));
  }

  private static String withAdviceOnEncoding(String cause) {
    return cause.contains(UNDECODED)
        ? cause + "; the file is not in UTF-8, so save it as UTF-8"
        : cause;
  }

  /** A word is not the number or monomial that a format expects. It may belong to a script. */
  public static final class StrayWord extends InputException {
    private static final long serialVersionUID = 1L;

    public StrayWord(Token word, String expected) {
      super(word.line(), "%s is not %s", word, expected);
    }
  }
}
