package egx.benchmarks;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.util.EnumSet;
import org.apache.hadoop.fs.CreateFlag;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSDataOutputStreamBuilder;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;
import org.jspecify.annotations.Nullable;

/**
 * The local disk under the scheme slow, with 50 ms added to each request that an object store would
 * get.
 */
public final class SlowFileSystem extends FilterFileSystem {
  private static final URI ROOT = URI.create("slow:///");

  public SlowFileSystem() {
    super(new Disk());
  }

  private static void requests(int count) throws IOException {
    try {
      Thread.sleep(50L * count);
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    requests(2);
    return super.open(path, buffer);
  }

  @Override
  public FSDataOutputStreamBuilder<?, ?> createFile(Path path) {
    return createDataOutputStreamBuilder(this, path).create();
  }

  @Override
  public FSDataOutputStream create(
      Path path,
      FsPermission permission,
      EnumSet<CreateFlag> flags,
      int buffer,
      short replication,
      long block,
      Progressable progress,
      Options.@Nullable ChecksumOpt checksum)
      throws IOException {
    requests(1);
    return fs.create(path, null, true, buffer, replication, block, progress);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    requests(2);
    return super.rename(from, to);
  }

  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    requests(1);
    return super.delete(path, recursive);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    requests(1);
    return super.listStatus(path);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    requests(1);
    return super.getFileStatus(path);
  }

  private static final class Disk extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return ROOT;
    }

    /** Without its native library, Hadoop would start a process for this. */
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }
}
