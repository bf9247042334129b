package egx.driver.io;

import java.util.function.LongSupplier;

/** A bar with the rate and the time left on a terminal; elsewhere, ever rarer plain lines. */
public final class Progress implements AutoCloseable {
  private static final int BAR = 24;
  private static final double FIRST_LINE_SECONDS = 15;
  private static final double LONGEST_GAP_SECONDS = 600;

  private final Console console;
  private final String noun;
  private final int before;
  private final int pending;
  private final LongSupplier clock;
  private final long start;
  private int done;
  private long classes;
  private double nextShown;

  /**
   * The noun names the steps. Those done before count towards the bar, but not towards the rate.
   */
  public Progress(Console console, String noun, int before, int pending, LongSupplier nanoClock) {
    this.console = console;
    this.noun = noun;
    this.before = before;
    this.pending = pending;
    clock = nanoClock;
    start = clock.getAsLong();
    nextShown = console.isTerminal() ? 0 : FIRST_LINE_SECONDS;
  }

  /** One more step is done, which covered so many classes. */
  public void add(long classesOfUnit) {
    done++;
    classes += classesOfUnit;
  }

  public void show() {
    double seconds = (clock.getAsLong() - start) / 1e9;
    if (seconds < nextShown) {
      return;
    }
    int percent = (int) (100L * (before + done) / (before + pending));
    String state = percent + "%, " + (before + done) + "/" + (before + pending) + " " + noun;
    if (done > 0) {
      state +=
          (classes == 0 ? "" : ", " + Text.number(Math.round(classes / seconds)) + "/s")
              + ", "
              + Text.duration(seconds / done * (pending - done))
              + " left";
    }
    if (console.isTerminal()) {
      int filled = percent * BAR / 100;
      console
          .err()
          .print("\r[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + state + "\033[K");
      console.err().flush();
      nextShown = seconds + 0.2;
    } else {
      console.note(state);
      nextShown = seconds + Math.min(seconds, LONGEST_GAP_SECONDS);
    }
  }

  @Override
  public void close() {
    if (console.isTerminal()) {
      console.err().print("\r\033[K");
      console.err().flush();
    }
  }
}
