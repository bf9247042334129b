package egx.driver;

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
  /** The reader of the output has gone, as with {@code | head}. That is no failure. */
  public static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final boolean terminal;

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

  public void print(CharSequence text) {
    try {
      out.append(text);
    } catch (IOException e) {
      throw translate(e);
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
      out.flush();
    } catch (IOException e) {
      throw translate(e);
    }
  }

  private static RuntimeException translate(IOException e) {
    return String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")
        ? new ClosedPipeException()
        : new UncheckedIOException(new IOException("cannot write the output: " + e.getMessage()));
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
