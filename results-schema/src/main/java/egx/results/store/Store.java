package egx.results.store;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder on any file system. Names are relative to the folder, with / between their parts. */
public interface Store {
  /** Whether a location has a scheme, like hdfs://host/path, and so needs Hadoop. */
  static boolean isUri(String location) {
    return location.matches("(?s)([A-Za-z][A-Za-z0-9+.-]+:/.*)");
  }

  /** The absolute path or URI of a file; the empty name stands for the folder. */
  String locate(String name);

  Store child(String name);

  /** A link that leads nowhere exists, since a write to its name would follow or replace it. */
  boolean exists(String name) throws IOException;

  boolean isFolder(String name) throws IOException;

  /** Whether the name is that of a regular file, and not of a folder, a device or a pipe. */
  boolean isFile(String name) throws IOException;

  /** Whether the name itself is a symbolic link. Hadoop's file systems show none. */
  default boolean isLink(String name) {
    return false;
  }

  /** When a file was last written, by the clock of the store; 0 if there is none. */
  long modified(String name) throws IOException;

  /** How many requests it pays to have under way. */
  int requestsAtOnce();

  /** The sorted names in a folder; none if there is no such folder. */
  List<String> list(String folder) throws IOException;

  InputStream open(String name) throws IOException;

  /** The file as Parquet reads it, with seeking. */
  org.apache.parquet.io.InputFile parquet(String name) throws IOException;

  /** Creates or empties a file, and the folders above it. Closing makes the content durable. */
  OutputStream create(String name) throws IOException;

  /**
   * Moves a file, replacing any other of that name. A move that fails leaves the other file in
   * place. It need not be atomic: a process that dies in the middle may leave the name free, or
   * with only the start of the file.
   */
  void move(String from, String to) throws IOException;

  /** Deletes a file, or a folder with all in it, if it exists. */
  void delete(String name) throws IOException;

  /**
   * Holds a lock of this name until closed, or gives null if a live process holds it.
   *
   * @param onWait is told the longest wait, if only waiting can show whether a holder lives
   */
  @Nullable Closeable tryLock(String name, Consumer<Duration> onWait) throws IOException;

  default byte[] read(String name) throws IOException {
    try (InputStream in = open(name)) {
      return in.readAllBytes();
    }
  }

  /** Reads a file that may be missing. On an object store this is cheaper than asking first. */
  default Optional<byte[]> readIfThere(String name) throws IOException {
    try {
      return Optional.of(read(name));
    } catch (FileNotFoundException | NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Whether a file holds the first bytes of a stream, or all of them. Closes the stream. */
  default boolean holdsStartOf(String name, InputStream whole) throws IOException {
    try (whole;
        InputStream start = open(name)) {
      byte[] block;
      do {
        block = start.readNBytes(1 << 16);
      } while (block.length > 0 && Arrays.equals(block, whole.readNBytes(block.length)));
      return block.length == 0;
    }
  }

  default void write(String name, byte[] content) throws IOException {
    try (OutputStream out = create(name)) {
      out.write(content);
    }
  }
}
