package egx.results.table;

import egx.results.store.Checksum;
import egx.results.store.Store;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.util.Arrays;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.hadoop.CodecFactory;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetFileWriter.Mode;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Writes one Parquet file with Parquet-MR's encoders and file writer. It feeds the columns
 * directly, because Parquet-MR's layers for nested records would cost more than computing the rows.
 */
public final class TableWriter<T> implements Closeable {
  private static final int ROWS_PER_GROUP = 1 << 18;
  private static final long BYTES_PER_GROUP = 32 << 20;

  /** The size of a row group is measured once in this many rows. */
  private static final int ROWS_PER_LOOK = 64;

  private final ParquetTable<T> table;
  private final String name;
  private final ColumnBuffer[] columns;
  private final CodecFactory codecs =
      new CodecFactory(new Configuration(false), ParquetProperties.DEFAULT_PAGE_SIZE);
  private final DigestOutputStream file;
  private final PositionOutputStream position;
  private final ParquetFileWriter writer;
  private int rows;
  private int nextColumn;

  public TableWriter(ParquetTable<T> table, Store store, String name) throws IOException {
    this(table, name, store.create(name));
  }

  /** Takes over the stream. The name is for the checksum. */
  public TableWriter(ParquetTable<T> table, String name, OutputStream out) throws IOException {
    this.table = table;
    this.name = name;
    MessageType schema = table.schema();
    columns = schema.getColumns().stream().map(ColumnBuffer::new).toArray(ColumnBuffer[]::new);
    file = new DigestOutputStream(out, DigestUtils.getSha256Digest());
    position = HadoopStreams.wrap(new FSDataOutputStream(file, null));
    OutputFile open = new OpenFile(position);
    writer = new ParquetFileWriter(open, schema, Mode.CREATE, 0, 0, null, ColumnBuffer.PROPERTIES);
    writer.start();
  }

  /** Adds a row. Throws an {@link java.io.UncheckedIOException} if the file cannot be written. */
  public void write(T row) {
    nextColumn = 0;
    table.toCells().accept(row, this);
    if (nextColumn != columns.length) {
      throw new IllegalStateException("a row does not fill the columns of its table");
    }
    if (++rows == ROWS_PER_GROUP || (rows % ROWS_PER_LOOK == 0 && bytes() > BYTES_PER_GROUP)) {
      Uncheck.run(this::writeGroup);
    }
  }

  /** Adds the next cell of the row, in a column of integers without nulls. */
  TableWriter<T> add(long cell) {
    columns[nextColumn++].add(cell);
    return this;
  }

  /** Adds the next cell of the row: a number, a boolean, a text, a list or null. */
  TableWriter<T> add(@Nullable Object cell) {
    columns[nextColumn++].add(cell, 0, 0);
    return this;
  }

  private long bytes() {
    return Arrays.stream(columns).mapToLong(ColumnBuffer::bytes).sum();
  }

  private void writeGroup() throws IOException {
    writer.startBlock(rows);
    for (ColumnBuffer column : columns) {
      column.writeTo(writer, codecs.getCompressor(CompressionCodecName.ZSTD), rows);
    }
    writer.endBlock();
    rows = 0;
  }

  /** Completes the file, and gives the checksum of what was written. */
  public Checksum finish() throws IOException {
    if (rows > 0) {
      writeGroup();
    }
    writer.end(Map.of());
    file.close();
    return Checksum.of(name, position.getPos(), file.getMessageDigest());
  }

  /** Releases the file, which is of no use unless it was finished. */
  @Override
  public void close() throws IOException {
    codecs.release();
    file.close();
  }

  /** An open stream as Parquet's output file. */
  private record OpenFile(PositionOutputStream out) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return out;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return out;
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
}
