package egx.driver.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Java's temporary folder. Spark keeps files there, and libraries unpack their native code. */
public final class TempFolder {
  private TempFolder() {}

  public static Path path() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }

  /** Refuses folders of which none takes a file, since Spark would then end the process. */
  public static void requireOneWritable(List<String> folders) {
    String reason = "";
    for (String folder : folders) {
      try {
        Path probe = Files.createTempFile(Files.createDirectories(Path.of(folder)), "egx-", "");
        try {
          Files.write(probe, new byte[1]);
        } finally {
          Files.delete(probe);
        }
        return;
      } catch (IOException e) {
        reason = Failures.describe(e);
      }
    }
    throw cannotWrite(String.join(",", folders), reason);
  }

  public static IllegalStateException cannotWrite(String reason) {
    return cannotWrite(path().toString(), reason);
  }

  private static IllegalStateException cannotWrite(String names, String reason) {
    String advice =
        Path.of(names).equals(path())
            ? wayOut()
            : "set spark.local.dir or SPARK_LOCAL_DIRS to another folder";
    return new IllegalStateException(
        Text.format("the temporary folder %s cannot be written (%s); %s", names, reason, advice));
  }

  /** The cause and the way out, for a native library that did not load. */
  static String explainUnloaded(String reason) {
    return Text.format(
        "a native library did not load from the temporary folder %s (%s); it needs 100 MB of room,"
            + " and must not be read-only or noexec; %s",
        path(), reason.replaceFirst("^.*\\.so: ", ""), wayOut());
  }

  private static String wayOut() {
    return Launch.isSubmitted()
        ? "set -Djava.io.tmpdir to another folder, for the driver and the executors"
        : "set TMPDIR to another folder";
  }
}
