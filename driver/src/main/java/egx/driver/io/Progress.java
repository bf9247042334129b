package egx.driver.io;

import egx.enumerate.core.ProgressListener;
import java.util.function.LongSupplier;

/**
 * Shows the progress of one stage at a time: on a terminal as a bar with the rate and the time
 * left, and elsewhere as ever rarer plain lines.
 */
public final class Progress implements ProgressListener, AutoCloseable {
  private static final int BAR = 24;
  private static final double REDRAW_SECONDS = 0.2;
  private static final double LONGEST_GAP_SECONDS = 600;

  private final Console console;
  private final LongSupplier clock;
  private final long opened;
  private double nextShown;

  private String noun = "";
  private long start;
  private int before;
  private int pending;
  private int growth;
  private int done;
  private long classes;

  public Progress(Console console, LongSupplier nanoClock) {
    this.console = console;
    clock = nanoClock;
    opened = clock.getAsLong();
    nextShown = console.isTerminal() ? REDRAW_SECONDS : console.heartbeat.patience.toMillis() / 1e3;
  }

  @Override
  public synchronized Runnable begin(String stage, int steps, int power) {
    resume(stage, 0, steps);
    growth = power;
    return () -> add(0);
  }

  /** Starts a stage of even steps. Those done before count towards the bar, but not the rate. */
  public synchronized void resume(String stage, int doneBefore, int left) {
    console.setActivity("working on " + stage);
    noun = stage;
    start = clock.getAsLong();
    before = doneBefore;
    pending = left;
    growth = 1;
    done = 0;
    classes = 0;
  }

  /** Counts a finished step, which covered this number of classes. */
  public synchronized void add(long classesOfStep) {
    done = Math.min(pending, done + 1);
    classes += classesOfStep;
    show();
  }

  public synchronized void show() {
    long now = clock.getAsLong();
    double open = (now - opened) / 1e9;
    if (open < nextShown) {
      return;
    }
    int percent =
        (int) (100 * Math.pow((before + done) / (double) (before + pending), growth) + 1e-9);
    String state = percent + "%, " + (before + done) + "/" + (before + pending) + " " + noun;
    if (done > 0) {
      double seconds = (now - start) / 1e9;
      state +=
          (classes == 0 ? "" : ", " + Text.number(Math.round(classes / seconds)) + "/s")
              + ", "
              + Text.duration(seconds * (Math.pow(pending / (double) done, growth) - 1))
              + " left";
    }
    if (console.isTerminal()) {
      int filled = percent * BAR / 100;
      console.status("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + state);
      nextShown = open + REDRAW_SECONDS;
    } else {
      console.note(state);
      nextShown = open + Math.min(open, LONGEST_GAP_SECONDS);
    }
  }

  @Override
  public void close() {
    console.status("");
    console.setActivity("working");
  }
}
