package egx.driver.input;

import egx.driver.input.format.Typography;
import egx.driver.io.UsageException;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Opens the input that a command names: its argument itself, a file, or standard input. */
public final class InputSource {
  private static final String FILE_NAME =
      "[^\\s,;^*(){}\\[\\]<>]*(/|\\.[A-Za-z])[^,;^*(){}\\[\\]<>]*|[A-Za-z][\\w-]+";

  private InputSource() {}

  /** The text of an argument that is a file's name, - for standard input, or the generators. */
  public static String textOfArgument(String argument, InputStream standardInput)
      throws IOException {
    boolean isName =
        argument.equals("-")
            || argument.matches(FILE_NAME)
            || (!argument.isEmpty() && new File(argument).exists());
    return isName ? readText(open(argument, standardInput), argument) : argument;
  }

  /** Opens a file, or standard input for -. */
  public static InputStream open(String name, InputStream standardInput) throws IOException {
    File file = new File(name);
    if (name.equals("-")) {
      return standardInput;
    } else if (file.isDirectory()) {
      throw new UsageException(name + " is a folder, not a file");
    } else if (!file.canRead()) {
      throw new UsageException(name + (file.exists() ? ": permission denied" : ": no such file"));
    }
    return new FileInputStream(file);
  }

  /** The whole text of a stream, which may be compressed. This closes the stream. */
  public static String readText(InputStream source, String name) throws IOException {
    try (ChunkReader chunks = ChunkReader.open(new BufferedInputStream(source), name, text -> {})) {
      return chunks.readAll();
    }
  }

  /** The text with line feeds, and with plain characters for look-alikes. */
  public static String normalize(String text) {
    return Typography.withoutLookAlikes(ChunkCleaner.withLineFeeds(text));
  }
}
