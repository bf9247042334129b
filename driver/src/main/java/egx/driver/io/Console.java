package egx.driver.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The standard streams: results go to output, progress and diagnostics to error. */
public final class Console {
  /**
   * Says that the reader of the output has gone, as with {@code | head}. The output stream throws
   * it to the console, and the console to a command that only streams.
   */
  public static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The error stream, for help and stack traces. */
  public final PrintWriter err;

  final Heartbeat heartbeat;
  private final InputStream in;
  private final Writer out;
  private final boolean terminal;
  private volatile boolean closed;

  /** The first failure to write. Its bytes are gone, so every later flush must fail too. */
  private volatile @Nullable UncheckedIOException failure;

  private String status = "";

  /**
   * Takes over the streams.
   *
   * @param terminal whether the error stream is a terminal
   * @param patience how long work may go on before it shows progress in plain lines
   */
  public Console(
      InputStream in, OutputStream out, OutputStream err, boolean terminal, Duration patience) {
    heartbeat = new Heartbeat(patience);
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(heartbeat.watching(out), UTF_8), 1 << 15);
    this.err = new PrintWriter(new OutputStreamWriter(heartbeat.watching(err), UTF_8), true);
    this.terminal = terminal;
  }

  /** A console like this one on other streams, for the commands that this one runs. */
  public Console redirected(InputStream input, OutputStream output, OutputStream error) {
    return new Console(input, output, error, false, heartbeat.patience);
  }

  /** Until the result is closed, a long silence is broken by a line that says what goes on. */
  public Closeable breakSilences() {
    return heartbeat.start(this);
  }

  /** Says what goes on, as in "reading the input", in case that takes long. */
  public void setActivity(String activity) {
    heartbeat.activity = activity;
  }

  /** On a terminal, shows a line that the next status replaces. An empty line clears it. */
  public synchronized void status(String line) {
    if (terminal && !line.equals(status)) {
      status = line;
      err.print("\r" + line + "\033[K");
      err.flush();
    }
  }

  public InputStream in() {
    return in;
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Whether the reader of the output has gone. What is printed after that is dropped. */
  public boolean isClosed() {
    return closed;
  }

  /** Prints a text. A closed pipe does not end the command, whose exit code still counts. */
  public void print(CharSequence text) {
    try {
      if (!closed) {
        out.append(text);
      }
    } catch (IOException | ClosedPipeException e) {
      closeOrFail(e);
    }
  }

  /** Prints a line, and ends the command if nobody reads it. The lines must be its only outcome. */
  public void lineOrStop(CharSequence text) {
    line(text);
    if (closed) {
      throw new ClosedPipeException();
    }
  }

  public void line(CharSequence text) {
    print(text);
    print("\n");
  }

  /** Prints a line of a verdict or an analysis: a name in the margin, then its value. */
  public void field(String name, String value) {
    line("  " + name + " ".repeat(Math.max(1, 18 - name.length())) + value);
  }

  public void flush() {
    if (failure != null) {
      throw failure;
    }
    try {
      if (!closed) {
        out.flush();
      }
    } catch (IOException | ClosedPipeException e) {
      closeOrFail(e);
    }
  }

  private void closeOrFail(Exception e) {
    if (e instanceof IOException) {
      failure =
          new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage()));
      throw failure;
    }
    closed = true;
  }

  /** Writes a diagnostic line to the error stream. */
  public synchronized void note(String text) {
    status("");
    err.println("egx: " + Text.printable(text));
  }
}
