package egx.driver.input;

import egx.driver.io.Text;

/** One entry cannot be read. */
class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InputException(int line, String cause) {
    super("line " + line + ": " + cause);
  }

  /** A word is not the number or monomial that a format expects. It may belong to a script. */
  static final class StrayWord extends InputException {
    private static final long serialVersionUID = 1L;

    StrayWord(int line, String word, String expected) {
      super(line, Text.excerpt(word) + " is not " + expected);
    }
  }

  /** The entry passes a limit on size. */
  static final class TooLarge extends InputException {
    private static final long serialVersionUID = 1L;

    TooLarge(int line, String limit) {
      super(line, "too large: " + limit);
    }
  }
}
