package egx.driver.query;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The exceptions that refuse a user's query. */
final class BadQuery {
  static final String ONLY_QUERIES =
      "egx query runs one SELECT and never changes a run; to save a result use --format csv > FILE";

  private BadQuery() {}

  /** A refusal with the message of the engine. */
  static UsageException because(String message) {
    return new UsageException("bad query: " + message.replace('\n', ' '));
  }

  /** A refusal of an unknown name, followed by the views and columns to choose from. */
  static UsageException unknownName(String message) {
    return new UsageException(
        because(message).getMessage() + "\nThe views and their columns:\n" + ViewSchema.help());
  }

  /** Takes a refusal out of the failure in which an engine or another thread has wrapped it. */
  static RuntimeException unwrapped(Throwable failure) {
    UsageException refusal = ExceptionUtils.throwableOfType(failure, UsageException.class);
    Throwable cause = refusal == null ? failure : refusal;
    return cause instanceof RuntimeException own ? own : new IllegalStateException(cause);
  }

  /** A refusal of a function or a clause that a query may not use. */
  static UsageException forbidden(String name) {
    String why = "because a query never changes a file and runs no code";
    return because(Text.excerpt(name) + " is not among what a query may use, " + why);
  }
}
