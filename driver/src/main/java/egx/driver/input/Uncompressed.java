package egx.driver.input;

import egx.driver.io.UsageException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.jspecify.annotations.Nullable;

/** The content of a compressed stream. One that is damaged or cut short is refused by its name. */
final class Uncompressed extends InputStream {
  private final InputStream source;
  private final String kind;
  private final String name;
  private @Nullable InputStream content;

  Uncompressed(InputStream source, String kind, String name) {
    this.source = source;
    this.kind = kind;
    this.name = name;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    try {
      if (content == null) {
        content =
            new CompressorStreamFactory()
                .createCompressorInputStream(kind, new BufferedInputStream(source), true);
      }
      return content.read(bytes, offset, length);
    } catch (Exception e) {
      // The library's own exception is an IOException only in the releases of Spark 4.1 on.
      throw new UsageException(
          (name.equals("-") ? "the input" : name)
              + " cannot be unpacked as "
              + kind
              + "; is it damaged or cut short?"
              + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"));
    }
  }

  @Override
  public void close() throws IOException {
    (content == null ? source : content).close();
  }
}
