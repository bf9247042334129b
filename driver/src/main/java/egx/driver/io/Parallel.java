package egx.driver.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Work of the driver that uses all its cores, and shows its progress. */
public final class Parallel {
  private Parallel() {}

  /** Starts work on a thread of its own. The supplier waits for it, and throws what it threw. */
  public static <T> Supplier<T> inBackground(Supplier<T> work) {
    ForkJoinTask<T> task = ForkJoinTask.adapt(work::get);
    Ticks.daemon(task::quietlyInvoke).start();
    return task::join;
  }

  /** The work for one item. */
  public interface Step<T, R> {
    R apply(T item) throws Exception;
  }

  /** Works on each item, and gives the results in order. The first failed item ends all. */
  public static <T, R> List<R> map(List<T> items, Step<T, R> step, String noun, Console console)
      throws IOException {
    return map(items, step, Runtime.getRuntime().availableProcessors(), noun, console);
  }

  /** Works on the given number of threads, for steps that mostly wait. */
  public static <T, R> List<R> map(
      List<T> items, Step<T, R> step, int threads, String noun, Console console)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try (Progress progress = new Progress(console, System::nanoTime)) {
      progress.resume(noun, 0, items.size());
      List<Future<R>> futures =
          items.stream().map(item -> pool.submit(() -> step.apply(item))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get());
        progress.add(0);
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException(Failures.describe(e), e);
    } finally {
      stop(pool);
    }
  }

  /** Waits a while for interrupted steps, which must not write files after their command ends. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
