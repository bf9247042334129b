package egx.driver.command;

import egx.driver.io.Console;
import egx.driver.job.Registry;
import egx.driver.job.Workers;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/**
 * A command of egx. Its own fields are the options, and its call returns the exit code. The command
 * line sets the fields of this class before the call.
 */
@Command(sortOptions = false, mixinStandardHelpOptions = true)
@SuppressWarnings("NullAway.Init")
public abstract class Subcommand implements Callable<Integer> {
  public Console console;
  public Registry registry;
  public Workers.Factory workers;
}
