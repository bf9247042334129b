package egx.results.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a lock where the file system has none. A lease is a file that its holder keeps
 * rewriting. A newcomer watches whether the file changes, so the clocks of two machines need not
 * agree. No result depends on a lease.
 */
final class Lease extends TimerTask implements Closeable {
  /** A lease lapses after this time without renewal. Its holder renews five times as often. */
  static final Duration LAPSE = Duration.ofSeconds(20);

  /** A file of this age is taken over without watching it. */
  static final Duration ABANDONED = Duration.ofMinutes(10);

  private final Store store;
  private final String name;
  private final byte[] token = UUID.randomUUID().toString().getBytes(UTF_8);
  private final Timer timer = new Timer("egx-lease", true);

  /** Takes a lease that nobody holds. */
  Lease(Store store, String name, Duration lapse) throws IOException {
    this.store = store;
    this.name = name;
    store.write(name, token);
    timer.schedule(this, lapse.toMillis() / 5, lapse.toMillis() / 5);
  }

  /** Gives null if a live process holds the lease. If its holder died, waits until it lapses. */
  static @Nullable Lease take(Store store, String name, Duration lapse, Consumer<Duration> onWait)
      throws IOException {
    long written = store.modified(name);
    long latest = written;
    if (System.currentTimeMillis() - written < ABANDONED.toMillis()) {
      onWait.accept(lapse);
      long start = System.nanoTime();
      while (latest == written && System.nanoTime() - start < lapse.toNanos()) {
        LockSupport.parkNanos(lapse.toNanos() / 40);
        latest = store.modified(name);
      }
    }
    return latest == written || latest == 0 ? new Lease(store, name, lapse) : null;
  }

  /** An empty file counts as ours, since a renewal that failed half way leaves one. */
  private boolean isOurs() throws IOException {
    byte[] content = store.readIfThere(name).orElse(null);
    return content != null && (content.length == 0 || Arrays.equals(content, token));
  }

  /** Renews the lease, unless another process has taken it over. */
  @Override
  public synchronized void run() {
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
