package egx.results.store;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Requests to a store, as many under way at once as it likes. A distant store takes long over each,
 * and hardly longer over many. Their answers are taken in order, by one thread.
 */
public final class Requests<T> implements AutoCloseable {
  /** Takes the answers. */
  public interface Receiver<T> {
    void accept(T answer) throws IOException;
  }

  private final int width;
  private final Receiver<T> receiver;
  private final ExecutorService pool;
  private final Deque<Future<T>> open = new ArrayDeque<>();

  public Requests(Store store, Receiver<T> receiver) {
    this.receiver = receiver;
    width = store.requestsAtOnce();
    pool = Executors.newFixedThreadPool(width);
  }

  /** Starts one, as soon as there is room. It may throw what an earlier one threw. */
  public void add(Callable<T> request) throws IOException {
    if (open.size() == width) {
      take();
    }
    open.add(pool.submit(request));
  }

  /** Takes the answers that have come. */
  public void poll() throws IOException {
    while (!open.isEmpty() && open.element().isDone()) {
      take();
    }
  }

  /** Waits for every answer. */
  public void finish() throws IOException {
    while (!open.isEmpty()) {
      take();
    }
  }

  private void take() throws IOException {
    try {
      receiver.accept(open.remove().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      throw e.getCause() instanceof IOException own ? own : new IOException(e.getCause());
    }
  }

  /** No write outlives this call, unless the store hangs. */
  @Override
  public void close() {
    pool.shutdown();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
