package egx.driver.io;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Repeats short tasks on shared threads. A served command is too short to start its own. */
public final class Ticks {
  /** With two threads, a task that waits for the reader of the output holds up no other. */
  private static final ScheduledExecutorService THREADS =
      Executors.newScheduledThreadPool(2, Ticks::daemon);

  private Ticks() {}

  /** Starts to repeat a task, and returns what stops it. */
  public static Runnable every(long millis, Runnable tick) {
    Future<?> ticking = THREADS.scheduleWithFixedDelay(tick, millis, millis, TimeUnit.MILLISECONDS);
    return () -> ticking.cancel(false);
  }

  /** A thread that does not keep the process alive. */
  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "egx-background");
    thread.setDaemon(true);
    return thread;
  }
}
