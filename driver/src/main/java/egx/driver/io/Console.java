package egx.driver.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;

/** The standard streams: results go to output, progress and diagnostics to error. */
public final class Console {
  /** Ends a command that only streams, once the reader has gone, as with {@code | head}. */
  public static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean terminal;
  private boolean closed;

  /** The flag says whether the error stream is a terminal. */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 15);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.terminal = terminal;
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

  /** A closed pipe does not end the command, so that its exit code still tells its outcome. */
  public void print(CharSequence text) {
    try {
      if (!closed) {
        out.append(text);
      }
    } catch (IOException e) {
      closeOrFail(e);
    }
  }

  /** A line of a command whose only outcome is its lines, and that ends if nobody reads them. */
  public void stream(CharSequence text) {
    line(text);
    if (closed) {
      throw new ClosedPipeException();
    }
  }

  public void line(CharSequence text) {
    print(text);
    print("\n");
  }

  /** A line of a verdict or an analysis: a name in the margin, then its value. */
  public void field(String name, String value) {
    line("  " + name + " ".repeat(Math.max(1, 18 - name.length())) + value);
  }

  public void flush() {
    try {
      if (!closed) {
        out.flush();
      }
    } catch (IOException e) {
      closeOrFail(e);
    }
  }

  private void closeOrFail(IOException e) {
    if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      throw new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage()));
    }
    closed = true;
  }

  /** A diagnostic. */
  public void note(String text) {
    err.println("egx: " + Text.printable(text));
  }

  /** The error stream, for progress and for help. */
  public PrintWriter err() {
    return err;
  }
}
