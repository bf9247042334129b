package egx.driver.job;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Keeps the few items of lowest rank. With hashes for ranks, they are a uniform sample. */
public final class BottomK<T> {
  private final int capacity;
  private final NavigableMap<Long, T> kept = new TreeMap<>();
  private long bar = Long.MAX_VALUE;

  public BottomK(int capacity) {
    this.capacity = capacity;
  }

  /** Whether an item of this rank would be kept, so that it is worth making. */
  public boolean admits(long rank) {
    return rank < bar;
  }

  /** Offers an item. Among items of equal rank, the first stays. */
  public void add(long rank, T item) {
    if (admits(rank)) {
      kept.putIfAbsent(rank, item);
    }
    if (kept.size() > capacity) {
      bar = kept.pollLastEntry().getKey();
    }
  }

  /** The kept items, by rising rank. */
  public List<T> items() {
    return List.copyOf(kept.values());
  }
}
