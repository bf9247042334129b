package egx.compute;

/** The answer exists, but computing it would pass a stated limit on size or on 64-bit integers. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message names the limit. */
  public TooLargeException(String message) {
    super(message);
  }
}
