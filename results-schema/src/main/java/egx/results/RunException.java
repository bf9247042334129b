package egx.results;

/** A folder cannot be used in the way that was asked for. Nothing in it was changed. */
public final class RunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunException(String message) {
    super(message);
  }
}
