package egx.results.table;

import egx.results.store.Checksum;
import egx.results.store.Store;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file with Parquet-MR. The same rows give the same bytes. */
public final class TableWriter<T> implements Closeable {
  private static final int ROWS_PER_GROUP = 1 << 20;
  private static final int ROWS_PER_PAGE = 1 << 17;

  private final DigestedFile file;
  private final ParquetWriter<T> writer;

  public TableWriter(Table<T> table, Store store, String name) throws IOException {
    file = new DigestedFile(name, store.create(name));
    try {
      writer =
          new Builder<>(file, table)
              .withConf(new Configuration(false))
              .withCompressionCodec(CompressionCodecName.ZSTD)
              .withDictionaryEncoding("mask_0", false)
              .withRowGroupRowCountLimit(ROWS_PER_GROUP)
              .withPageRowCountLimit(ROWS_PER_PAGE)
              .withSizeStatisticsEnabled(false)
              .build();
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Writes a whole table. */
  public static <T> Checksum write(Table<T> table, Store store, String name, List<T> rows)
      throws IOException {
    try (TableWriter<T> writer = new TableWriter<>(table, store, name)) {
      for (T row : rows) {
        writer.write(row);
      }
      return writer.finish();
    }
  }

  public void write(T row) throws IOException {
    writer.write(row);
  }

  /** Completes the file, and gives the checksum of what was written. */
  public Checksum finish() throws IOException {
    writer.close();
    return file.checksum();
  }

  /** Releases the file, which is of no use unless it was finished. */
  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Takes the cells of one row, in the order of the schema. */
  static final class Cells {
    private final RecordConsumer consumer;
    private final String[] names;
    private int next;

    private Cells(RecordConsumer consumer, MessageType schema) {
      this.consumer = consumer;
      names = schema.getFields().stream().map(Type::getName).toArray(String[]::new);
    }

    Cells add(int value) {
      start().addInteger(value);
      return end();
    }

    Cells add(long value) {
      start().addLong(value);
      return end();
    }

    Cells add(boolean value) {
      start().addBoolean(value);
      return end();
    }

    Cells add(String value) {
      start().addBinary(Binary.fromString(value));
      return end();
    }

    Cells addOptional(@Nullable Long value) {
      return value == null ? skip() : add(value.longValue());
    }

    Cells addOptional(@Nullable Boolean value) {
      return value == null ? skip() : add(value.booleanValue());
    }

    private RecordConsumer start() {
      consumer.startField(names[next], next);
      return consumer;
    }

    private Cells end() {
      consumer.endField(names[next], next);
      return skip();
    }

    private Cells skip() {
      next++;
      return this;
    }
  }

  private static final class Support<T> extends WriteSupport<T> {
    private final Table<T> table;
    private @Nullable Cells cells;

    Support(Table<T> table) {
      this.table = table;
    }

    @Override
    public WriteContext init(Configuration configuration) {
      return new WriteContext(table.schema, Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      cells = new Cells(consumer, table.schema);
    }

    @Override
    public void write(T row) {
      Cells out = Objects.requireNonNull(cells);
      out.next = 0;
      out.consumer.startMessage();
      table.toCells.accept(row, out);
      out.consumer.endMessage();
    }
  }

  private static final class Builder<T> extends ParquetWriter.Builder<T, Builder<T>> {
    private final Table<T> table;

    Builder(OutputFile file, Table<T> table) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder<T> self() {
      return this;
    }

    @Override
    protected WriteSupport<T> getWriteSupport(Configuration configuration) {
      return new Support<>(table);
    }
  }
}
