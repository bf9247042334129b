package egx.results.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.jspecify.annotations.Nullable;

/** A folder of any Hadoop file system, object stores included. */
public final class HadoopStore implements Store {
  private static final long RENEW_MILLIS = 10_000;
  private static final long LEASE_MILLIS = 60_000;

  private final FileSystem fileSystem;
  private final Configuration configuration;
  private final Path root;

  private HadoopStore(FileSystem fileSystem, Configuration configuration, Path root) {
    this.fileSystem = fileSystem;
    this.configuration = configuration;
    this.root = root;
  }

  /** The folder at a URI. One of the local file system is opened directly, for its real locks. */
  public static Store at(String uri, Configuration configuration) throws IOException {
    Path root = new Path(uri);
    FileSystem fileSystem = root.getFileSystem(configuration);
    return fileSystem instanceof LocalFileSystem local
        ? new LocalStore(local.pathToFile(root).toPath())
        : new HadoopStore(fileSystem, configuration, fileSystem.makeQualified(root));
  }

  private Path path(String name) {
    return name.isEmpty() ? root : new Path(root, name);
  }

  @Override
  public String locate(String name) {
    return path(name).toString();
  }

  @Override
  public Store child(String name) {
    return new HadoopStore(fileSystem, configuration, path(name));
  }

  @Override
  public boolean exists(String name) throws IOException {
    return fileSystem.exists(path(name));
  }

  @Override
  public boolean isFolder(String name) throws IOException {
    return exists(name) && fileSystem.getFileStatus(path(name)).isDirectory();
  }

  @Override
  public List<String> list(String folder) throws IOException {
    FileStatus[] entries =
        isFolder(folder) ? fileSystem.listStatus(path(folder)) : new FileStatus[0];
    return Arrays.stream(entries).map(entry -> entry.getPath().getName()).sorted().toList();
  }

  @Override
  public InputStream open(String name) throws IOException {
    return fileSystem.open(path(name));
  }

  @Override
  public InputFile parquet(String name) throws IOException {
    return HadoopInputFile.fromPath(path(name), configuration);
  }

  @Override
  public OutputStream create(String name) throws IOException {
    return fileSystem.create(path(name), true);
  }

  @Override
  public void move(String from, String to) throws IOException {
    fileSystem.mkdirs(path(to).getParent());
    fileSystem.delete(path(to), false);
    if (!fileSystem.rename(path(from), path(to))) {
      throw new IOException("could not rename " + locate(from) + " to " + locate(to));
    }
  }

  @Override
  public void delete(String name) throws IOException {
    fileSystem.delete(path(name), true);
  }

  /** These file systems have no locks, so this is a lease: a file that its holder keeps fresh. */
  @Override
  public @Nullable Closeable tryLock(String name) throws IOException {
    if (exists(name)
        && System.currentTimeMillis() - fileSystem.getFileStatus(path(name)).getModificationTime()
            < LEASE_MILLIS) {
      return null;
    }
    write(name, new byte[0]);
    Timer timer = new Timer("egx-lease", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            try {
              if (exists(name)) {
                write(name, new byte[0]);
              }
            } catch (IOException e) {
              // The next renewal tries again, and no result depends on the lease.
            }
          }
        },
        RENEW_MILLIS,
        RENEW_MILLIS);
    return () -> {
      timer.cancel();
      delete(name);
    };
  }
}
