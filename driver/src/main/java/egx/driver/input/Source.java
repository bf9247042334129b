package egx.driver.input;

import egx.driver.io.UsageException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Turns an argument, a file or standard input into text. */
public final class Source {
  private static final int START = 10;

  /**
   * By the first bytes of a file, the names of Commons Compress. Its own test takes some texts for
   * deflate.
   */
  private static final Map<String, String> COMPRESSIONS =
      Map.of(
          "1f8b.*",
          "gz",
          "425a683.(314159265359|177245385090)",
          "bzip2",
          "fd377a585a00.*",
          "xz",
          "(28b52ffd|5.2a4d18).*",
          "zstd",
          "04224d18.*",
          "lz4-framed");

  private Source() {}

  /**
   * The text of an argument that is a file's name, or - for standard input, or generators itself.
   */
  public static String of(String argument, InputStream standardInput) throws IOException {
    boolean looksLikeName =
        argument.matches(
            "[^\\s,;^*(){}\\[\\]<>]*(/|\\.[A-Za-z])[^,;^*(){}\\[\\]<>]*|[A-Za-z][\\w-]+");
    if (argument.equals("-")
        || looksLikeName
        || (!argument.isEmpty() && new File(argument).exists())) {
      try (InputStream in = uncompressed(open(argument, standardInput), argument)) {
        return decode(readLimited(in));
      }
    }
    return argument;
  }

  /** A file, or standard input for -. */
  public static InputStream open(String name, InputStream standardInput) throws IOException {
    if (name.equals("-")) {
      return standardInput;
    }
    File file = new File(name);
    if (file.isDirectory() || !file.canRead()) {
      throw new UsageException(
          name
              + (file.isDirectory()
                  ? " is a folder, not a file"
                  : file.exists() ? ": permission denied" : ": no such file"));
    }
    return new FileInputStream(file);
  }

  /**
   * The content, whether it is compressed or not. It is known by its first bytes, not by its name.
   */
  static InputStream uncompressed(InputStream source, String name) throws IOException {
    PushbackInputStream in = peekable(source);
    String start = peek(in);
    for (Map.Entry<String, String> kind : COMPRESSIONS.entrySet()) {
      if (start.matches(kind.getKey())) {
        return new Uncompressed(in, kind.getValue(), name);
      }
    }
    return in;
  }

  static PushbackInputStream peekable(InputStream in) {
    return new PushbackInputStream(in, START);
  }

  /** The first bytes in hexadecimal. They are still to be read. */
  static String peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(START);
    in.unread(start);
    return HexFormat.of().formatHex(start);
  }

  public static byte[] readLimited(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Pieces.MOST + 1);
    if (bytes.length > Pieces.MOST) {
      throw Pieces.tooLong("the input");
    }
    return bytes;
  }

  public static String decode(byte[] bytes) {
    try {
      List<String> pieces = new ArrayList<>();
      Pieces.of(new ByteArrayInputStream(bytes), piece -> {}).forEachRemaining(pieces::add);
      return String.join("", pieces);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With line feeds, and plain characters for look-alikes. */
  public static String normalize(String text) {
    return Block.normalize(Block.withLineFeeds(text));
  }
}
