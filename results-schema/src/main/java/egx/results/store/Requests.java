package egx.results.store;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;

/**
 * Keeps several requests to a store under way at once. A distant store takes long over one request,
 * and hardly longer over many. The calling thread receives the answers, in order.
 */
public final class Requests<T> implements AutoCloseable {
  private final int width;
  private final IOConsumer<T> receiver;
  private final ExecutorService pool;
  private final Deque<Future<T>> open = new ArrayDeque<>();

  public Requests(Store store, IOConsumer<T> receiver) {
    this.receiver = receiver;
    width = store.requestsAtOnce();
    pool = Executors.newFixedThreadPool(width);
  }

  /** Makes a request for each item, and passes on all the answers. */
  public static <S, T> void forEach(
      Store store, List<S> items, IOFunction<S, T> request, IOConsumer<T> receiver)
      throws IOException {
    try (Requests<T> requests = new Requests<>(store, receiver)) {
      for (S item : items) {
        requests.add(() -> request.apply(item));
      }
      requests.receive(0);
    }
  }

  /** Starts a request as soon as there is room. It may throw what an earlier request threw. */
  public void add(Callable<T> request) throws IOException {
    receive(width - 1);
    open.add(pool.submit(request));
  }

  /** Passes on the answers that have come, and waits until at most this many requests are open. */
  public void receive(int mostOpen) throws IOException {
    try {
      while (open.size() > mostOpen || (!open.isEmpty() && open.element().isDone())) {
        receiver.accept(open.remove().get());
      }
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
