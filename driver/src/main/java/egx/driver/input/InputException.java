package egx.driver.input;

/** One entry cannot be read. */
final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InputException(int line, String cause) {
    super("line " + line + ": " + cause);
  }
}
