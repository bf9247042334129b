package egx.compute;

/** The time limit ran out before the answer was known. */
public final class TimeLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the limit. */
  public TimeLimitException(String message) {
    super(message);
  }
}
