package egx.driver.query;

import egx.driver.io.Text;
import egx.driver.io.UsageException;

/** The words with which a query is refused. */
final class BadQuery {
  static final String ONLY_QUERIES =
      "egx query runs one SELECT and never changes a run; to save a result use --format csv > FILE";

  private BadQuery() {}

  /** The engine's complaint, followed by what there is to choose from. */
  static UsageException of(String message) {
    boolean unknownName =
        message.matches("(?is).*(not found|does not exist|cannot be (resolved|found)).*");
    return new UsageException(
        "bad query: "
            + message.replace('\n', ' ')
            + (unknownName ? "\nThe views and their columns:\n" + Views.help() : ""));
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
