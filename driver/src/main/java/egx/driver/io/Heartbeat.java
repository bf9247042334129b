package egx.driver.io;

import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;

/**
 * Keeps any command from waiting in silence. Work that knows its steps shows its {@link Progress}.
 * Where nothing has been written for longer than that would take, this says what goes on.
 */
final class Heartbeat {
  private static final long LONGEST_GAP_NANOS = Duration.ofMinutes(15).toNanos();

  final Duration patience;
  volatile String activity = "working";
  private volatile long start = System.nanoTime();
  private volatile long lastWritten = start;

  /** Whether a write is under way. If it blocks, it waits for its reader, who needs no note. */
  private volatile boolean writing;

  Heartbeat(Duration patience) {
    this.patience = patience;
  }

  OutputStream watching(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        writing = true;
        try {
          stream.write(bytes, offset, length);
        } finally {
          lastWritten = System.nanoTime();
          writing = false;
        }
      }
    };
  }

  Closeable start(Console console) {
    start = System.nanoTime();
    lastWritten = start;
    return Ticks.every(Math.max(1, patience.toMillis() / 10), () -> beat(console))::run;
  }

  /** Breaks a long silence. Silences may grow, and stay longer than those of {@link Progress}. */
  private void beat(Console console) {
    if (writing) {
      return;
    }
    try {
      console.flush();
    } catch (UncheckedIOException e) {
      // The command meets it at its own last flush.
    }
    long gap =
        Math.min(LONGEST_GAP_NANOS, Math.max(patience.toNanos(), lastWritten - start) / 2 * 3);
    long now = System.nanoTime();
    if (now - lastWritten > gap) {
      console.note("still " + activity + " after " + Text.duration((now - start) / 1e9));
    }
  }
}
