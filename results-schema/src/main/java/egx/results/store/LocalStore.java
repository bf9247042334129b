package egx.results.store;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.LocalInputFile;
import org.jspecify.annotations.Nullable;

/** A folder of the local or a mounted file system. */
public record LocalStore(Path root) implements Store {
  public LocalStore {
    root = root.toAbsolutePath().normalize();
  }

  @Override
  public String locate(String name) {
    return root.resolve(name).toString();
  }

  @Override
  public Store child(String name) {
    return new LocalStore(root.resolve(name));
  }

  @Override
  public boolean exists(String name) {
    return Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  @Override
  public boolean isFolder(String name) {
    return Files.isDirectory(root.resolve(name));
  }

  @Override
  public boolean isFile(String name) {
    return Files.isRegularFile(root.resolve(name));
  }

  @Override
  public boolean isLink(String name) {
    return Files.isSymbolicLink(root.resolve(name));
  }

  @Override
  public long modified(String name) throws IOException {
    try {
      return Files.getLastModifiedTime(root.resolve(name)).toMillis();
    } catch (NoSuchFileException e) {
      return 0;
    }
  }

  /** A mounted disk may be distant too, but a local one gains nothing from more. */
  @Override
  public int requestsAtOnce() {
    return 8;
  }

  @Override
  public List<String> list(String folder) throws IOException {
    if (!isFolder(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root.resolve(folder))) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public InputStream open(String name) throws IOException {
    return Files.newInputStream(root.resolve(name));
  }

  @Override
  public InputFile parquet(String name) {
    return new LocalInputFile(root.resolve(name));
  }

  @Override
  public OutputStream create(String name) throws IOException {
    FileOutputStream file = new FileOutputStream(withFolder(name).toFile());
    return new BufferedOutputStream(file, 1 << 16) {
      private boolean closed;

      @Override
      public void close() throws IOException {
        if (!closed) {
          closed = true;
          try (file) {
            flush();
            file.getFD().sync();
          }
        }
      }
    };
  }

  @Override
  public void move(String from, String to) throws IOException {
    Path source = root.resolve(from);
    Path target = withFolder(to);
    if (isFile(to)) {
      // A rename alone would ignore that the user has made the file read-only, or private.
      if (!Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(target);
      if (!permissions.equals(Files.getPosixFilePermissions(source))) {
        Files.setPosixFilePermissions(source, permissions);
      }
    }
    Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String name) throws IOException {
    if (!isLink(name)) {
      for (String entry : list(name)) {
        delete(root.resolve(name).resolve(entry).toString());
      }
    }
    Files.deleteIfExists(root.resolve(name));
  }

  /**
   * The operating system releases the lock when its holder dies, however it dies. Some file systems
   * have no locks, such as Lustre without flock, or NFS without its lock daemon.
   */
  @Override
  public @Nullable Closeable tryLock(String name, Consumer<Duration> onWait) throws IOException {
    boolean isNew = !exists(name);
    FileChannel channel =
        FileChannel.open(withFolder(name), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock(channel)) {
        return channel;
      }
      channel.close();
      return null;
    } catch (IOException noLocks) {
      channel.close();
      return isNew
          ? new Lease(this, name, Lease.LAPSE)
          : Lease.take(this, name, Lease.LAPSE, onWait);
    }
  }

  private static boolean lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private Path withFolder(String name) throws IOException {
    Path file = root.resolve(name);
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return file;
  }
}
