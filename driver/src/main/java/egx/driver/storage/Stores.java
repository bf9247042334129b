package egx.driver.storage;

import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.nio.file.Path;

/** Opens the folder that a user names. */
public final class Stores {
  private Stores() {}

  /** A plain path needs none of Spark's or Hadoop's classes, which are slow to load. */
  public static Store at(String location) throws IOException {
    return Store.isUri(location) ? Hadoop.store(location) : new LocalStore(Path.of(location));
  }
}
