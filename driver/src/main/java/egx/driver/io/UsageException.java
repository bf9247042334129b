package egx.driver.io;

/** Bad usage or input. The message is shown as it is, so it names the cause and the way out. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
