package egx.driver.storage;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens the folder that a user names. */
public final class Stores {
  private Stores() {}

  /** A plain path needs none of Spark's or Hadoop's classes, which are slow to load. */
  public static Store at(String location) throws IOException {
    try {
      return Store.isUri(location) ? Hadoop.store(location) : new LocalStore(Path.of(location));
    } catch (InvalidPathException e) {
      throw new UsageException(Text.excerpt(location) + " is not a path: " + e.getReason());
    }
  }
}
