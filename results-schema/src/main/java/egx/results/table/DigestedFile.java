package egx.results.table;

import egx.results.store.Checksum;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;

/** An open stream as Parquet's output file, with a checksum of the bytes that pass. */
final class DigestedFile extends PositionOutputStream implements OutputFile {
  private final String name;
  private final OutputStream out;
  private final MessageDigest digest = Checksum.newDigest();
  private long position;

  DigestedFile(String name, OutputStream out) {
    this.name = name;
    this.out = out;
  }

  Checksum checksum() {
    return Checksum.of(name, position, digest);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
    digest.update(bytes, offset, length);
    position += length;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  @Override
  public long getPos() {
    return position;
  }

  @Override
  public PositionOutputStream create(long blockSizeHint) {
    return this;
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSizeHint) {
    return this;
  }

  @Override
  public boolean supportsBlockSize() {
    return false;
  }

  @Override
  public long defaultBlockSize() {
    return 0;
  }
}
