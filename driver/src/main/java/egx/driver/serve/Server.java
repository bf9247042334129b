package egx.driver.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.JsonText;
import egx.driver.io.UsageException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.function.ToIntBiFunction;

/** Runs the command of each request, one at a time, until its input ends. */
public final class Server {
  private static final String PREFIX = "egx: ";

  private final Console console;
  private final Syntax syntax;
  private final ToIntBiFunction<Console, String[]> commands;

  /** The function runs a command on a console, and gives its exit code. */
  public Server(Console console, Syntax syntax, ToIntBiFunction<Console, String[]> commands) {
    this.console = console;
    this.syntax = syntax;
    this.commands = commands;
  }

  public void run() throws IOException {
    BufferedReader requests = new BufferedReader(new InputStreamReader(console.in(), UTF_8));
    for (String line = requests.readLine();
        line != null && !console.isClosed();
        line = requests.readLine()) {
      if (!line.isBlank()) {
        send(answer(line));
      }
    }
  }

  private String answer(String line) {
    Request request;
    try {
      request = Request.of(line);
    } catch (UsageException e) {
      note(String.valueOf(e.getMessage()));
      return JsonText.of(JsonText.object("status", ExitCode.BAD_INPUT, "output", ""));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        commands.applyAsInt(
            console.redirected(
                new ByteArrayInputStream(request.input().getBytes(UTF_8)), out, new Notes()),
            request.arguments().toArray(new String[0]));
    String output = out.toString(UTF_8);
    return request.parse() && output.lines().allMatch(Syntax::isJson)
        ? "{\"status\":"
            + status
            + ",\"values\":["
            + String.join(",", output.lines().toList())
            + "]}"
        : JsonText.of(JsonText.object("status", status, "output", output));
  }

  private void note(String text) {
    send(JsonText.of(JsonText.object("note", text)));
  }

  /** Progress comes from other threads. */
  private synchronized void send(String json) {
    console.line(syntax.of(json));
    console.flush();
  }

  /** The error stream of a command. Each line goes to the client at once. */
  private final class Notes extends OutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    @Override
    public void write(int value) {
      if (value != '\n') {
        line.write(value);
        return;
      }
      String text = line.toString(UTF_8);
      line.reset();
      note(text.startsWith(PREFIX) ? text.substring(PREFIX.length()) : text);
    }
  }
}
