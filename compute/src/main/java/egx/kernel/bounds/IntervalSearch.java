package egx.kernel.bounds;

import egx.kernel.hull.Hull;
import egx.math.budget.Budget;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * Splits an interval until each part is settled by the bound, or is better computed set by set
 * (Algorithm 11.11). The thresholds come from timings, and none can change an answer.
 *
 * <p>A block costs about what its worst lane costs. So the worst intervals go together, and are
 * split beforehand until they fill the block.
 */
public final class IntervalSearch {
  /** Receives the parts, which partition the intervals that are searched. */
  public interface Listener {
    /** Each set has this degree, and reg at most the bound, which settles it (Definition 11.9). */
    void settled(Interval interval, long degree, int bound);

    void unsettled(Interval interval);
  }

  private final Hull hull;
  private final SetSizes sizes;
  private final long maxSlack;
  private final Budget budget;
  private final SplitRule rule;
  private final Listener listener;

  /** In each waiting interval, the least and the largest set span the same group on each face. */
  private final PriorityQueue<Interval> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(interval -> -trouble(interval)));

  /** The budget starts anew for each block. No interval with a counterexample is ever settled. */
  public IntervalSearch(
      Hull hull, SetSizes sizes, long maxSlack, long seed, Budget budget, Listener listener) {
    this.hull = hull;
    this.sizes = sizes;
    this.maxSlack = Math.max(-1, Math.min(maxSlack, hull.volume));
    this.budget = budget;
    this.listener = listener;
    rule = new SplitRule(hull, seed);
  }

  /** Searches disjoint intervals. */
  public void run(List<Interval> roots) {
    roots.forEach(this::add);
    while (!waiting.isEmpty()) {
      int lanes = Math.min(waiting.size(), IntervalBound.LANES);
      if (lanes < IntervalBound.LANES
          && waiting.element().freeCount() > smallInterval(hull.rank()) + 1) {
        split(waiting.remove(), 1);
      } else {
        attempt(Stream.generate(waiting::remove).limit(lanes).toList());
      }
    }
  }

  /** A guess at how hard an interval is to bound. */
  private static double trouble(Interval interval) {
    double fixed = interval.least().cardinality();
    return interval.freeCount() / (fixed * fixed);
  }

  private void attempt(List<Interval> block) {
    long[] margins = block.stream().mapToLong(interval -> margin(interval.most())).toArray();
    Optional<IntervalBound> bounds =
        Budget.withinLimits(
            () -> new IntervalBound(hull, block, margins, highestBound(), budget.restarted()));
    for (int lane = 0; lane < block.size(); lane++) {
      Interval interval = block.get(lane);
      if (bounds.isPresent() && bounds.get().bound(lane) >= 0) {
        listener.settled(interval, bounds.get().degree(lane), bounds.get().bound(lane));
      } else {
        // One point rarely helps, and a lane that fails is the dearest of its block.
        split(interval, interval.freeCount() - smallInterval(hull.rank()));
      }
    }
  }

  /** Above this level even a bound that settles costs more than splitting its interval. */
  private int highestBound() {
    double volume = (double) hull.volume;
    return (int) (hull.rank() <= 2 ? volume : Math.max(25, 4.2 * Math.sqrt(volume)));
  }

  /** The margin of a set: if reg ≤ degree - margin, each subset has a slack above the limit. */
  private long margin(BitSet set) {
    return Math.min(set.cardinality(), sizes.most()) - hull.rank() + maxSlack + 1;
  }

  /** Splits off the sets with one point, then of the others those with a second, and so on. */
  private void split(Interval interval, int points) {
    Interval rest = interval;
    for (int i = 0; i < points; i++) {
      int point = rule.bestPoint(rest.least(), rest.free());
      add(rest.with(point));
      rest = rest.without(point);
    }
    add(rest);
  }

  /** Queues an interval, after splitting off the points that enlarge the group of some face. */
  private void add(Interval interval) {
    Interval rest = interval;
    while (isWorthTrying(rest)) {
      int point = rule.pointEnlargingAGroup(rest);
      if (point < 0) {
        waiting.add(rest);
        return;
      }
      add(rest.with(point));
      rest = rest.without(point);
    }
    listener.unsettled(rest);
  }

  private boolean isWorthTrying(Interval interval) {
    int fixed = interval.least().cardinality();
    int free = interval.freeCount();
    int choices = Math.min(free, Math.min(sizes.most() - fixed, fixed + free - sizes.least()));
    return choices > smallInterval(hull.rank()) && hull.volume > margin(interval.least());
  }

  /** Up to so many free points, computing each set of an interval costs less than a bound. */
  public static int smallInterval(int rank) {
    return rank <= 3 ? 3 : rank == 4 ? 7 : 9;
  }
}
