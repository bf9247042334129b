package egx.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

  /** The version of the program. */
  public static String version() {
    return text("/egx/driver/version.txt").strip();
  }
}
