package egx.driver;

import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Launch;
import egx.driver.io.StandardOutput;
import egx.driver.spark.Spark;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.Duration;

/** Starts egx, from the launcher or from spark-submit. */
public final class Main {
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private Main() {}

  public static void main(String[] args) {
    Console console =
        new Console(
            System.in,
            new StandardOutput(),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("egx.terminal"),
            PATIENCE);
    // A method reference would load Spark's classes for every command.
    int status = Egx.run(console, (master, ui) -> new Spark(master, ui), args);
    // A cluster manager takes any call of exit for a failure, so success just returns there.
    if (status != ExitCode.DONE || !Launch.isSubmitted()) {
      System.exit(status);
    }
  }
}
