package egx.driver.input;

import egx.driver.io.UsageException;
import io.airlift.compress.lz4.Lz4HadoopStreams;
import io.airlift.compress.snappy.SnappyHadoopStreams;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.DefaultCodec;

/** The content of a compressed stream. A stream that is damaged or cut short is refused. */
final class DecompressingStream extends FilterInputStream {
  /**
   * The codecs, by a pattern of a file's first bytes in hexadecimal and then its name. Only
   * Hadoop's blocks need the name, since they start with nothing but a length.
   */
  private static final Map<String, String> CODECS =
      Map.of(
          "1f8b.*", "gz",
          "425a683.(314159265359|177245385090).*", "bzip2",
          "fd377a585a00.*", "xz",
          "(28b52ffd|5.2a4d18).*", "zstd",
          "04224d18.*", "lz4-framed",
          "ff060000734e61507059.*", "snappy-framed",
          "78(01|9c|da).*|785e.*\\.deflate", "deflate",
          "00.*\\.snappy", "Hadoop's snappy",
          "00.*\\.lz4", "Hadoop's lz4");

  /** The start of the refusal. */
  private final String damage;

  private DecompressingStream(InputStream source, String kind, String name) {
    super(source);
    damage = (name.equals("-") ? "the input" : name) + " cannot be unpacked as " + kind;
    in = attempt(() -> open(source, kind));
  }

  /** The content of a stream, whether it is compressed or not. */
  static BufferedInputStream wrap(BufferedInputStream source, String name) throws IOException {
    String signature = ChunkReader.magicNumber(source) + " " + name;
    for (Map.Entry<String, String> codec : CODECS.entrySet()) {
      if (signature.matches(codec.getKey())) {
        return new BufferedInputStream(new DecompressingStream(source, codec.getValue(), name));
      }
    }
    return source;
  }

  /** Hadoop's own readers of blocks would end without an error where a file is cut short. */
  private static InputStream open(InputStream source, String kind) throws Exception {
    return switch (kind) {
      case "Hadoop's snappy" -> new SnappyHadoopStreams().createInputStream(source);
      case "Hadoop's lz4" -> new Lz4HadoopStreams().createInputStream(source);
      case "deflate" -> {
        // Unlike Commons Compress, this codec reads on where part files were joined.
        DefaultCodec codec = new DefaultCodec();
        codec.setConf(new Configuration(false));
        yield codec.createInputStream(source);
      }
      default -> new CompressorStreamFactory().createCompressorInputStream(kind, source, true);
    };
  }

  /** The buffer around this stream calls only this method and the next. */
  @Override
  public int available() {
    return attempt(in::available);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    return attempt(() -> in.read(bytes, offset, length));
  }

  private <T> T attempt(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      // The library's own exception is an IOException only in the releases of Spark 4.1 on.
      String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
      throw new UsageException(damage + "; is it damaged or cut short?" + detail);
    }
  }
}
