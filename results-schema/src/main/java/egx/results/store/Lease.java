package egx.results.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a lock where the file system has none: a file that its holder keeps writing anew. A
 * newcomer watches whether it changes, so the clocks of two machines need not agree. No result
 * depends on it.
 */
final class Lease implements Closeable {
  private static final Duration RENEWAL = Duration.ofSeconds(4);

  /** Twice the longest gap between renewals of any release. */
  private static final Duration LAPSE = Duration.ofSeconds(20);

  /** A file so old is not watched. */
  private static final Duration ABANDONED = Duration.ofMinutes(10);

  private static final Duration LOOK = Duration.ofMillis(500);

  private final Store store;
  private final String name;
  private final byte[] token = UUID.randomUUID().toString().getBytes(StandardCharsets.UTF_8);
  private final Timer timer = new Timer("egx-lease", true);

  private Lease(Store store, String name) {
    this.store = store;
    this.name = name;
  }

  /** Null if a live process holds it. Otherwise this waits until a dead one's lease lapses. */
  static @Nullable Lease take(Store store, String name, Consumer<Duration> onWait)
      throws IOException {
    OptionalLong first = store.modified(name);
    if (first.isPresent()
        && System.currentTimeMillis() - first.getAsLong() < ABANDONED.toMillis()) {
      onWait.accept(LAPSE);
      if (isRenewed(store, name, first)) {
        return null;
      }
    }
    return start(store, name);
  }

  /** For a name that nobody holds. */
  static Lease start(Store store, String name) throws IOException {
    Lease lease = new Lease(store, name);
    store.write(name, lease.token);
    lease.timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            lease.renew();
          }
        },
        RENEWAL.toMillis(),
        RENEWAL.toMillis());
    return lease;
  }

  private static boolean isRenewed(Store store, String name, OptionalLong first)
      throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < LAPSE.toNanos(); ) {
      try {
        Thread.sleep(LOOK.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
      OptionalLong now = store.modified(name);
      if (!now.equals(first)) {
        return now.isPresent();
      }
    }
    return false;
  }

  /** A renewal that failed half way leaves the file empty. */
  private boolean isOurs() throws IOException {
    return store
        .readIfThere(name)
        .filter(content -> content.length == 0 || Arrays.equals(content, token))
        .isPresent();
  }

  private synchronized void renew() {
    try {
      if (isOurs()) {
        store.write(name, token);
      }
    } catch (IOException e) {
      // The next renewal tries again.
    }
  }

  @Override
  public synchronized void close() throws IOException {
    timer.cancel();
    if (isOurs()) {
      store.delete(name);
    }
  }
}
