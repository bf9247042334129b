package egx.driver;

import egx.driver.cli.Egx;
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
    if (status != ExitCode.DONE || !isSubmitted()) {
      System.exit(status);
    }
  }

  /** Whether spark-submit started this process, and so owns the master and the settings. */
  public static boolean isSubmitted() {
    return System.getProperty("spark.master") != null;
  }
}
