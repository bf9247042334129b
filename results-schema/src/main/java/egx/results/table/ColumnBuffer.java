package egx.results.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.apache.parquet.bytes.ByteBufferAllocator;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.plain.BooleanPlainValuesWriter;
import org.apache.parquet.column.values.plain.PlainValuesWriter;
import org.apache.parquet.column.values.rle.RunLengthBitPackingHybridEncoder;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/**
 * The values of one column in the current row group, which become one page. Integers get one of the
 * two encodings that every reader of Parquet gets right: plain, or by a dictionary. Differences
 * would be shorter, but fastparquet misreads wide ones without a word.
 */
final class ColumnBuffer {
  static final ParquetProperties PROPERTIES = ParquetProperties.builder().build();

  private static final ByteBufferAllocator HEAP = PROPERTIES.getAllocator();
  private static final int FIRST_SLAB = 1 << 10;
  private static final int PAGE = 1 << 20;
  private static final int MOST_ENTRIES = 1 << 12;

  private final ColumnDescriptor column;
  private final PrimitiveTypeName type;
  private final ValuesWriter plain;
  private final ValuesWriter definitions;
  private final ValuesWriter repetitions;
  private Statistics<?> statistics;
  private int levels;

  /** The integers wait here, since their range decides on their encoding. */
  private long[] integers = new long[64];

  private int size;

  ColumnBuffer(ColumnDescriptor column) {
    this.column = column;
    type = column.getPrimitiveType().getPrimitiveTypeName();
    statistics = Statistics.createStats(column.getPrimitiveType());
    definitions = PROPERTIES.newDefinitionLevelWriter(column);
    repetitions = PROPERTIES.newRepetitionLevelWriter(column);
    plain =
        type == PrimitiveTypeName.BOOLEAN
            ? new BooleanPlainValuesWriter()
            : new PlainValuesWriter(FIRST_SLAB, PAGE, HEAP);
  }

  /**
   * Adds a number, a boolean, a text, a list or null, which lies within {@code depth} lists.
   *
   * @param repetition the depth of the list that the value continues, or 0 if it starts a row
   */
  void add(@Nullable Object value, int depth, int repetition) {
    int definition = column.getMaxDefinitionLevel();
    if (value instanceof Number number) {
      add(number.longValue());
    } else if (value instanceof Boolean holds) {
      plain.writeBoolean(holds);
      statistics.updateStats(holds);
    } else if (value instanceof String text) {
      Binary bytes = Binary.fromString(text);
      plain.writeBytes(bytes);
      statistics.updateStats(bytes);
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      for (int i = 0; i < list.size(); i++) {
        add(list.get(i), depth + 1, i == 0 ? repetition : depth + 1);
      }
      return;
    } else {
      // Parquet records a null or an empty list by its levels alone.
      definition = value == null ? 0 : definition - column.getMaxRepetitionLevel() + depth;
      statistics.incrementNumNulls();
    }
    repetitions.writeInteger(repetition);
    definitions.writeInteger(definition);
    levels++;
  }

  void add(long value) {
    if (size == integers.length) {
      integers = Arrays.copyOf(integers, 2 * size);
    }
    integers[size++] = value;
  }

  private void writePlain(long value) {
    if (type == PrimitiveTypeName.INT64) {
      plain.writeLong(value);
      statistics.updateStats(value);
    } else {
      plain.writeInteger(Math.toIntExact(value));
      statistics.updateStats((int) value);
    }
  }

  /** The memory that the values take. */
  long bytes() {
    return plain.getBufferedSize() + (long) size * Long.BYTES;
  }

  /** Writes the column's chunk, and starts the next. */
  void writeTo(ParquetFileWriter writer, BytesInputCompressor compressor, int rows)
      throws IOException {
    int count = Math.max(rows, levels);
    writer.startColumn(column, count, compressor.getCodecName());
    // The dictionary has every number from the least to the greatest, so it needs no lookup.
    LongSummaryStatistics range = Arrays.stream(integers, 0, size).summaryStatistics();
    long span = range.getMax() - range.getMin();
    boolean byDictionary = Long.compareUnsigned(span, Math.min(MOST_ENTRIES, size / 16)) < 0;
    for (int i = 0; i < (byDictionary ? span + 1 : size); i++) {
      writePlain(byDictionary ? range.getMin() + i : integers[i]);
    }
    BytesInput values = plain.getBytes();
    if (byDictionary) {
      writer.writeDictionaryPage(
          new DictionaryPage(
              compressor.compress(values), (int) values.size(), (int) span + 1, Encoding.PLAIN));
      values = places(range.getMin(), (int) span);
    }
    BytesInput page = BytesInput.concat(repetitions.getBytes(), definitions.getBytes(), values);
    writer.writeDataPage(
        count,
        Math.toIntExact(page.size()),
        compressor.compress(page),
        statistics,
        rows,
        Encoding.RLE,
        Encoding.RLE,
        byDictionary ? Encoding.RLE_DICTIONARY : Encoding.PLAIN);
    writer.endColumn();
    List.of(plain, definitions, repetitions).forEach(ValuesWriter::reset);
    statistics = Statistics.createStats(column.getPrimitiveType());
    levels = 0;
    size = 0;
  }

  /** The place of each integer in the dictionary. */
  private BytesInput places(long least, int lastPlace) throws IOException {
    // A width that is a power of two compresses better.
    int bits = Integer.highestOneBit(2 * Math.max(1, BytesUtils.getWidthFromMaxInt(lastPlace)) - 1);
    RunLengthBitPackingHybridEncoder places =
        new RunLengthBitPackingHybridEncoder(bits, FIRST_SLAB, PAGE, HEAP);
    for (int i = 0; i < size; i++) {
      places.writeInt((int) (integers[i] - least));
    }
    return BytesInput.concat(BytesInput.from(new byte[] {(byte) bits}), places.toBytes());
  }
}
