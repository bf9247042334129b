package egx.compute;

/** The invariant is not defined for this kind of semigroup, or egx has no criterion for it. */
public final class UndefinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message says why. */
  public UndefinedException(String message) {
    super(message);
  }
}
