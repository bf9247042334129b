package egx.driver;

import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Launch;
import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts egx, from the launcher or from spark-submit. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("egx.terminal"));
    int status = Egx.run(console, args);
    // A cluster manager takes any call of exit for a failure, so success just returns there.
    if (status != ExitCode.DONE || !Launch.isSubmitted()) {
      System.exit(status);
    }
  }
}
