package egx.driver.query;

import egx.driver.io.Text;
import egx.driver.io.UsageException;

/** The words with which a query is refused. */
final class BadQuery {
  static final String ONLY_QUERIES =
      "egx query runs one SELECT and never changes a run; to save a result use --format csv > FILE";

  private BadQuery() {}

  /** The engine's complaint. */
  static UsageException of(String message) {
    return new UsageException(line(message));
  }

  /** A complaint about the names in a query, followed by what there is to choose from. */
  static UsageException ofNames(String message) {
    return new UsageException(line(message) + "\nThe views and their columns:\n" + Schema.help());
  }

  private static String line(String message) {
    return "bad query: " + message.replace('\n', ' ');
  }

  /** For a part of SQL that a query may not use. */
  static UsageException refused(String name) {
    return new UsageException(
        "bad query: "
            + Text.excerpt(name)
            + " is not among what a query may use, because a query never changes a file and runs no"
            + " code");
  }
}
