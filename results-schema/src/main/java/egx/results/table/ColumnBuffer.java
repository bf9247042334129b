package egx.results.table;

import java.io.IOException;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForInteger;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForLong;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** The values of one column in the current row group, which become one page. */
final class ColumnBuffer {
  private static final ByteBufferAllocator HEAP = HeapByteBufferAllocator.getInstance();
  private static final int FIRST_SLAB = 1 << 10;
  private static final int PAGE = 1 << 20;

  private final ColumnDescriptor column;
  private final PrimitiveTypeName type;
  private final ValuesWriter values;
  private final ValuesWriter definitions =
      new RunLengthBitPackingHybridValuesWriter(1, FIRST_SLAB, PAGE, HEAP);
  private Statistics<?> statistics;
  private long least = Long.MAX_VALUE;
  private long greatest = Long.MIN_VALUE;

  ColumnBuffer(ColumnDescriptor column) {
    this.column = column;
    type = column.getPrimitiveType().getPrimitiveTypeName();
    statistics = Statistics.createStats(column.getPrimitiveType());
    // Neighbouring rows are alike, so their differences take few bits.
    values =
        switch (type) {
          case INT32 -> new DeltaBinaryPackingValuesWriterForInteger(FIRST_SLAB, PAGE, HEAP);
          case INT64 -> new DeltaBinaryPackingValuesWriterForLong(FIRST_SLAB, PAGE, HEAP);
          case BOOLEAN -> new BooleanPlainValuesWriter();
          default -> new PlainValuesWriter(FIRST_SLAB, PAGE, HEAP);
        };
  }

  /** In an optional column, says whether the next row has a value. */
  void define(boolean present) {
    definitions.writeInteger(present ? 1 : 0);
    if (!present) {
      statistics.incrementNumNulls();
    }
  }

  /** An integer, or a boolean as 0 or 1. */
  void add(long value) {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
    if (type == PrimitiveTypeName.INT64) {
      values.writeLong(value);
    } else if (type == PrimitiveTypeName.INT32) {
      values.writeInteger(Math.toIntExact(value));
    } else {
      values.writeBoolean(value != 0);
    }
  }

  void add(String value) {
    Binary text = Binary.fromString(value);
    values.writeBytes(text);
    statistics.updateStats(text);
  }

  /** Writes the column's chunk, and starts the next. */
  void writeTo(ParquetFileWriter writer, BytesInputCompressor compressor, int rows)
      throws IOException {
    for (long bound : least <= greatest ? new long[] {least, greatest} : new long[0]) {
      switch (type) {
        case INT64 -> statistics.updateStats(bound);
        case INT32 -> statistics.updateStats((int) bound);
        default -> statistics.updateStats(bound != 0);
      }
    }
    BytesInput page =
        column.getMaxDefinitionLevel() == 0
            ? values.getBytes()
            : BytesInput.concat(definitions.getBytes(), values.getBytes());
    writer.startColumn(column, rows, compressor.getCodecName());
    writer.writeDataPage(
        rows,
        Math.toIntExact(page.size()),
        compressor.compress(page),
        statistics,
        rows,
        Encoding.RLE,
        Encoding.RLE,
        values.getEncoding());
    writer.endColumn();
    values.reset();
    definitions.reset();
    statistics = Statistics.createStats(column.getPrimitiveType());
    least = Long.MAX_VALUE;
    greatest = Long.MIN_VALUE;
  }
}
