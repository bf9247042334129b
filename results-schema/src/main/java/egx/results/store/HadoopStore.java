package egx.results.store;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.InputFile;
import org.jspecify.annotations.Nullable;

/** A folder of any Hadoop file system, object stores included. */
public record HadoopStore(FileSystem fileSystem, Configuration configuration, Path root)
    implements Store {

  /** The folder at a URI. A local folder is opened without Hadoop, since it then has real locks. */
  public static Store forUri(String uri, Configuration configuration) throws IOException {
    Path root = new Path(uri);
    FileSystem fileSystem = root.getFileSystem(configuration);
    return fileSystem instanceof LocalFileSystem local
        ? new LocalStore(local.pathToFile(root).toPath())
        : new HadoopStore(fileSystem, configuration, fileSystem.makeQualified(root));
  }

  private Path path(String name) {
    // Parsed as text, a name with a colon would be taken for a URI.
    return name.isEmpty() ? root : new Path(root, new Path(null, null, name));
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
    return status(name).filter(FileStatus::isDirectory).isPresent();
  }

  @Override
  public boolean isFile(String name) throws IOException {
    return status(name).filter(FileStatus::isFile).isPresent();
  }

  @Override
  public long modified(String name) throws IOException {
    return status(name).map(FileStatus::getModificationTime).orElse(0L);
  }

  /** The connector for S3 keeps at least this many connections and threads. */
  @Override
  public int requestsAtOnce() {
    return 64;
  }

  private Optional<FileStatus> status(String name) throws IOException {
    try {
      return Optional.of(fileSystem.getFileStatus(path(name)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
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
    FSDataOutputStreamBuilder<?, ?> file = fileSystem.createFile(path(name));
    // Spares S3 the requests that look for a folder of this name.
    file.opt("fs.s3a.create.performance", true);
    return file.recursive().overwrite(true).build();
  }

  /** Hadoop cannot rename onto a file, so the old file is set aside until it has been replaced. */
  @Override
  public void move(String from, String to) throws IOException {
    fileSystem.mkdirs(path(to).getParent());
    if (!exists(to)) {
      rename(from, to);
      return;
    }
    String earlier = from + ".earlier";
    rename(to, earlier);
    try {
      rename(from, to);
    } catch (IOException e) {
      rename(earlier, to);
      throw e;
    }
    fileSystem.delete(path(earlier), false);
  }

  /** A store that renames by copying may fail half way, and leave a stump under the new name. */
  private void rename(String from, String to) throws IOException {
    boolean done = false;
    try {
      done = fileSystem.rename(path(from), path(to));
    } finally {
      if (!done && isFile(to) && isFile(from) && holdsStartOf(to, open(from))) {
        fileSystem.delete(path(to), false);
      }
    }
    if (!done) {
      throw new IOException("could not rename " + locate(from) + " to " + locate(to));
    }
  }

  @Override
  public void delete(String name) throws IOException {
    fileSystem.delete(path(name), true);
  }

  @Override
  public @Nullable Closeable tryLock(String name, Consumer<Duration> onWait) throws IOException {
    return Lease.take(this, name, Lease.LAPSE, onWait);
  }
}
