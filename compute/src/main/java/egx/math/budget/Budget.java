package egx.math.budget;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of a computation and stops it at a deadline or after a number of steps.
 *
 * <p>A step is roughly ten nanoseconds of work. Steps are counted, not timed, so the choice of
 * method is the same on every machine.
 */
public final class Budget {
  private static final long STEPS_BETWEEN_CLOCK_READS = 100_000;

  private final @Nullable Duration timeLimit;
  private final long start = System.nanoTime();
  private long steps;
  private long nextCheck;
  private long stepLimit = Long.MAX_VALUE;

  /** Starts the clock; null means no time limit. */
  public Budget(@Nullable Duration timeLimit) {
    this.timeLimit = timeLimit;
  }

  /** A budget that only an interrupt ends. */
  public static Budget unlimited() {
    return new Budget(null);
  }

  /** A budget with the same time limit, and its clock started now. */
  public Budget restarted() {
    return new Budget(timeLimit);
  }

  /** Records steps of work, and throws once they pass a limit or the thread is interrupted. */
  public void spend(long count) {
    steps += count;
    if (steps >= nextCheck) {
      check();
    }
  }

  private void check() {
    nextCheck = Math.min(stepLimit, steps + STEPS_BETWEEN_CLOCK_READS);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    if (timeLimit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(timeLimit) > 0) {
      throw new TimeLimitException("the time limit ran out");
    }
    if (steps >= stepLimit) {
      throw new OutOfSteps();
    }
  }

  /** The result of the work, or empty if it needs more than {@code allowance} steps. */
  public <T> Optional<T> within(long allowance, Supplier<T> work) {
    long outer = stepLimit;
    stepLimit = steps + Math.min(allowance, outer - steps);
    nextCheck = steps;
    try {
      return Optional.of(checked(work));
    } catch (OutOfSteps e) {
      if (steps >= outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      stepLimit = outer;
    }
  }

  /** The result of the work, which is refused with a message if it needs more steps. */
  public <T> T require(long allowance, Supplier<T> work, String refusal) {
    return within(allowance, work).orElseThrow(() -> new TooLargeException(refusal));
  }

  /** The result of the work, or empty if it needs more steps or passes any other limit. */
  public <T> Optional<T> attempt(long allowance, Supplier<T> work) {
    return withinLimits(() -> within(allowance, work)).flatMap(result -> result);
  }

  /** The result of whichever way finishes first, in an {@link AlgorithmPortfolio}. */
  public <T> T cheapest(List<Supplier<T>> ways) {
    return new AlgorithmPortfolio<>(ways, this).ask(Supplier::get);
  }

  /** Thrown by a way that finds it has no answer for this input. */
  public static final class Inapplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Runs the work, and reports an overflow as what it is to the user: too large an input. */
  public static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (ArithmeticException e) {
      throw new TooLargeException("an intermediate integer does not fit in 64 bits");
    }
  }

  /** The result of the work, or empty if it passes a limit on time or size. */
  public static <T> Optional<T> withinLimits(Supplier<T> work) {
    try {
      return Optional.of(checked(work));
    } catch (TooLargeException | TimeLimitException e) {
      return Optional.empty();
    }
  }

  /** Refuses a structure that would grow past its limit. */
  public static void requireAtMost(long size, long limit, String what) {
    if (size > limit) {
      throw new TooLargeException(String.format(Locale.ROOT, "more than %,d %s", limit, what));
    }
  }

  /** Refuses a table of vectors that would hold more than about 250 MB. */
  public static void requireRoom(long vectors, int length, String what) {
    requireAtMost(vectors, 30_000_000 / (length + 12), what);
  }

  private static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }
}
