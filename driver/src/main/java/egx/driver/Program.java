package egx.driver;

import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.StandardOutput;
import egx.driver.spark.Releases;
import egx.driver.spark.Spark;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Duration;
import java.util.Optional;

/** One command as a process, with its exit code in the form that its starter understands. */
final class Program {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Program() {}

  static void run(String[] args) {
    Console console =
        new Console(
            System.in,
            new StandardOutput(),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("egx.terminal"),
            PATIENCE);
    Optional<String> objection = Launch.isSubmitted() ? Releases.objection() : Optional.empty();
    objection.ifPresent(console::note);
    int status =
        objection.isPresent()
            ? ExitCode.FAILED
            : Launch.isInYarn() ? inYarn(console, args) : command(console, args);
    // A cluster manager takes any call of exit for a failure, so success just returns there.
    if (status != ExitCode.DONE || !Launch.isSubmitted()) {
      System.exit(status);
    }
  }

  private static int command(Console console, String[] args) {
    // A method reference would load Spark's classes for every command.
    return Egx.run(console, (master, ui) -> new Spark(master, ui), args);
  }

  /**
   * YARN knows only success and failure, and runs a failure again. It takes a driver for failed
   * that does not soon start Spark, even if it has no work for it.
   */
  private static int inYarn(Console console, String[] args) {
    try (Spark spark = new Spark(null, false)) {
      spark.start();
      int status = command(console, args);
      if (status != ExitCode.COUNTEREXAMPLE && status != ExitCode.CONJECTURE_FAILS) {
        return status;
      }
      console.note(
          "the exit code is " + status + "; YARN is told of success, since the work is done");
      return ExitCode.DONE;
    } catch (IllegalStateException e) {
      console.note(Failures.describe(e));
      return ExitCode.FAILED;
    }
  }
}
