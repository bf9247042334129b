package egx.driver.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.results.run.Manifest.Build;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Text that is packed with the program. */
public final class Resources {
  private Resources() {}

  /** The resource at an absolute path. */
  public static String text(String path) {
    try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The version and the commit. An archive from git has its commit filled in. A checkout has it
   * from Maven, followed by -dirty if a file differed from it.
   */
  public static Build build() {
    List<String> lines = text("/egx/driver/version.txt").lines().toList();
    String hash = "[0-9a-f]{40,64}";
    String dirty = lines.get(2).equals("false") ? "" : "-dirty";
    String checkedOut = lines.get(1).matches(hash) ? lines.get(1) + dirty : "unknown";
    String archived = lines.get(3);
    return new Build(lines.get(0), archived.matches(hash) ? archived : checkedOut);
  }
}
