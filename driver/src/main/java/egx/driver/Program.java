package egx.driver;

import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Failures;
import egx.driver.io.Launch;
import egx.driver.io.StandardOutput;
import egx.driver.query.DuckDbEngine;
import egx.driver.spark.Spark;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Duration;

/** Runs one command as a process, and gives its exit code in the form that its starter expects. */
final class Program {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Program() {}

  static void run(String[] args) {
    if (!Launch.isSubmitted() && args.length > 1 && args[0].matches("query|bounds|implications")) {
      DuckDbEngine.loadAhead();
    }
    Console console =
        new Console(
            System.in,
            new StandardOutput(),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("egx.terminal"),
            PATIENCE);
    int status = Launch.isSubmitted() ? submitted(console, args) : command(console, args);
    // A cluster manager takes any call of exit for a failure, so success just returns there.
    if (status != ExitCode.DONE || !Launch.isSubmitted()) {
      System.exit(status);
    }
  }

  /** Runs a command if the submitter's Spark will do. Vendors extend its number. */
  private static int submitted(Console console, String[] args) {
    String found = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    if (!found.matches("(3\\.5|4\\.[012])\\..*")) {
      console.note(
          "this is Spark " + found + ", but egx-job.jar runs on Spark 3.5, 4.0, 4.1 and 4.2");
      return ExitCode.FAILED;
    }
    return Launch.isInYarn() ? inYarn(console, args) : command(console, args);
  }

  private static int command(Console console, String[] args) {
    // A method reference would load Spark's classes for every command.
    return new Egx(console, (master, ui) -> new Spark(master, ui)).run(args);
  }

  /**
   * Runs a command in YARN, which knows only success and failure, and runs a failure again. YARN
   * also takes a driver for failed unless it soon starts Spark, even if it has no work for it.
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
