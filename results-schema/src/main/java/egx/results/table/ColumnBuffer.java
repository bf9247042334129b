package egx.results.table;

import java.io.IOException;
import java.util.List;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.bitpacking.DevNullValuesWriter;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForInteger;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesWriterForLong;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridValuesWriter;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** The values of one column in the current row group, which become one page. */
final class ColumnBuffer {
  private static final ByteBufferAllocator HEAP = HeapByteBufferAllocator.getInstance();
  private static final int FIRST_SLAB = 1 << 10;
  private static final int PAGE = 1 << 20;

  private final ColumnDescriptor column;
  private final PrimitiveTypeName type;
  private final ValuesWriter values;
  private final ValuesWriter definitions;
  private final ValuesWriter repetitions;
  private Statistics<?> statistics;
  private int levels;
  private long least = Long.MAX_VALUE;
  private long greatest = Long.MIN_VALUE;

  ColumnBuffer(ColumnDescriptor column) {
    this.column = column;
    type = column.getPrimitiveType().getPrimitiveTypeName();
    statistics = Statistics.createStats(column.getPrimitiveType());
    definitions = levels(column.getMaxDefinitionLevel());
    repetitions = levels(column.getMaxRepetitionLevel());
    // Neighbouring rows are alike, so their differences take few bits.
    values =
        switch (type) {
          case INT32 -> new DeltaBinaryPackingValuesWriterForInteger(FIRST_SLAB, PAGE, HEAP);
          case INT64 -> new DeltaBinaryPackingValuesWriterForLong(FIRST_SLAB, PAGE, HEAP);
          case BOOLEAN -> new BooleanPlainValuesWriter();
          default -> new PlainValuesWriter(FIRST_SLAB, PAGE, HEAP);
        };
  }

  private static ValuesWriter levels(int highest) {
    return highest == 0
        ? new DevNullValuesWriter()
        : new RunLengthBitPackingHybridValuesWriter(
            BytesUtils.getWidthFromMaxInt(highest), FIRST_SLAB, PAGE, HEAP);
  }

  /** A number, a boolean, a text, a list or null. */
  void addAny(@Nullable Object value) {
    if (value == null) {
      addAbsent(0, 0);
    } else {
      addWithin(value, 0, 0);
    }
  }

  /**
   * Adds what lies within {@code depth} lists, by Parquet's levels. The repetition is the depth of
   * the list that the value continues, or 0 if it starts a row.
   */
  private void addWithin(Object value, int depth, int repetition) {
    if (value instanceof List<?> list) {
      if (list.isEmpty()) {
        addAbsent(
            repetition, column.getMaxDefinitionLevel() - column.getMaxRepetitionLevel() + depth);
      }
      for (int i = 0; i < list.size(); i++) {
        addWithin(list.get(i), depth + 1, i == 0 ? repetition : depth + 1);
      }
      return;
    }
    addLevels(repetition, column.getMaxDefinitionLevel());
    if (value instanceof String text) {
      add(text);
    } else {
      add(value instanceof Boolean holds ? (holds ? 1 : 0) : ((Number) value).longValue());
    }
  }

  private void addAbsent(int repetition, int definition) {
    addLevels(repetition, definition);
    statistics.incrementNumNulls();
  }

  private void addLevels(int repetition, int definition) {
    repetitions.writeInteger(repetition);
    definitions.writeInteger(definition);
    levels++;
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
        BytesInput.concat(repetitions.getBytes(), definitions.getBytes(), values.getBytes());
    int count = Math.max(rows, levels);
    writer.startColumn(column, count, compressor.getCodecName());
    writer.writeDataPage(
        count,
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
    repetitions.reset();
    levels = 0;
    statistics = Statistics.createStats(column.getPrimitiveType());
    least = Long.MAX_VALUE;
    greatest = Long.MIN_VALUE;
  }
}
