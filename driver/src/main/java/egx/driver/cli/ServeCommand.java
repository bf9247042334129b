package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.io.ExitCode;
import egx.driver.serve.Server;
import egx.driver.serve.Syntax;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Keeps one process for a client. */
@Command(
    description =
        "Run a command for each line of JSON on standard input. The packages for Macaulay2 and"
            + " Python use this.")
final class ServeCommand extends Subcommand {
  @Option(names = "--replies", paramLabel = "SYNTAX", description = "json (default) or macaulay2.")
  Syntax syntax = Syntax.JSON;

  @Override
  public Integer call() throws IOException {
    // A client that is killed cannot end the command that it began.
    ProcessHandle.current()
        .parent()
        .ifPresent(client -> client.onExit().thenRun(() -> System.exit(ExitCode.FAILED)).isDone());
    new Server(console, syntax, own -> new Egx(own, workers)::run).run();
    return ExitCode.DONE;
  }
}
