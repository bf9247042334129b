package egx.driver.io;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs small things again and again. A served command is too short to start threads of its own. */
public final class Ticks {
  /** One may wait for the reader of the output, and must not hold up the other. */
  private static final ScheduledThreadPoolExecutor THREADS =
      new ScheduledThreadPoolExecutor(
          2,
          work -> {
            Thread thread = new Thread(work, "egx-ticks");
            thread.setDaemon(true);
            return thread;
          });

  private Ticks() {}

  /** Gives what ends it. */
  public static Runnable every(long millis, Runnable tick) {
    Future<?> ticking = THREADS.scheduleWithFixedDelay(tick, millis, millis, TimeUnit.MILLISECONDS);
    return () -> ticking.cancel(false);
  }
}
