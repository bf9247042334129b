package egx.driver.cli;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints the completion script. */
@Command(description = "Print the tab completion script for bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
  private final Console console;
  private final CommandLine root;

  CompletionCommand(Console console, CommandLine root) {
    this.console = console;
    this.root = root;
  }

  @Override
  public Integer call() {
    console.print(AutoComplete.bash("egx", root));
    return ExitCode.DONE;
  }
}
