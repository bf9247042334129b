package egx.driver.input;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.JsonFormat;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.results.store.Store;
import egx.results.table.TableReader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Turns each row of a user's Parquet file into a JSON object, which is read like any other. */
final class ParquetSplitter {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(\\.\\d++)?(E-?\\d++)?");

  private ParquetSplitter() {}

  /** Hands over an entry for each row. The row's number counts as its line. */
  static void split(Store file, Consumer<EntryDraft> sink) throws IOException {
    try (ParquetFileReader reader = open(file)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      if (schema.getFields().stream().map(Type::getName).noneMatch(JsonFormat::isSemigroupKey)) {
        String advice = schema.containsField("mask_0") ? "; name the folder of its run" : "";
        throw new UsageException(
            file.locate("") + " has no column generators, points, label or variety" + advice);
      }
      ArrowTensors tensors = new ArrowTensors(reader.getFileMetaData().getKeyValueMetaData());
      int line = 0;
      for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
        RecordReader<Group> rows =
            new ColumnIOFactory()
                .getColumnIO(schema)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long row = 0; row < pages.getRowCount(); row++) {
          line = Math.incrementExact(line);
          String object = JsonText.toJson(row(rows.read(), tensors));
          sink.accept(new EntryDraft(line, object, EntryDraft.Format.JSON));
        }
      }
    } catch (ParquetRuntimeException e) {
      String cause =
          "%s cannot be read; is it damaged, or compressed with other than snappy, gzip, zstd or"
              + " lz4? (%s)";
      throw new UsageException(Text.format(cause, file.locate(""), e.getMessage()));
    }
  }

  private static ParquetFileReader open(Store file) throws IOException {
    try {
      return TableReader.open(file, "");
    } catch (IOException e) {
      if (e.getCause() instanceof RuntimeException) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  /** The fields of a row. As in any table, a row's points say more than its label. */
  private static Map<String, @Nullable Object> row(Group group, ArrowTensors tensors) {
    Map<String, @Nullable Object> row = object(group);
    row.replaceAll(tensors::shaped);
    if (row.get("points") instanceof List
        && row.keySet().stream().noneMatch("generators"::equalsIgnoreCase)) {
      row.put("generators", row.remove("points"));
    }
    return row;
  }

  /** The fields of a group, without those that are null. */
  private static Map<String, @Nullable Object> object(Group group) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int field = 0; field < group.getType().getFieldCount(); field++) {
      Object value = field(group, field);
      if (value != null) {
        object.put(group.getType().getFieldName(field), value);
      }
    }
    return object;
  }

  private static @Nullable Object field(Group group, int field) {
    if (group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
      return IntStream.range(0, group.getFieldRepetitionCount(field))
          .<@Nullable Object>mapToObj(place -> value(group, field, place))
          .toList();
    }
    return group.getFieldRepetitionCount(field) == 0 ? null : value(group, field, 0);
  }

  private static @Nullable Object value(Group group, int field, int place) {
    Type type = group.getType().getType(field);
    if (type.isPrimitive()) {
      return primitive(group, field, place, type.asPrimitiveType());
    }
    Group inner = group.getGroup(field, place);
    // A list, and each element of one, is a group of one field.
    boolean wraps =
        inner.getType().getFieldCount() == 1 && (isList(type) || isList(group.getType()));
    return wraps ? field(inner, 0) : object(inner);
  }

  private static boolean isList(Type type) {
    return type.getLogicalTypeAnnotation()
        instanceof LogicalTypeAnnotation.ListLogicalTypeAnnotation;
  }

  /** A number, a truth value, or else the text that Parquet prints, as for a date. */
  private static Object primitive(Group group, int field, int place, PrimitiveType type) {
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> group.getBoolean(field, place);
      case INT32 -> number(type.stringifier().stringify(group.getInteger(field, place)));
      case INT64 -> number(type.stringifier().stringify(group.getLong(field, place)));
      case FLOAT, DOUBLE -> number(group.getValueToString(field, place));
      case INT96 -> type.stringifier().stringify(group.getInt96(field, place));
      default -> type.stringifier().stringify(group.getBinary(field, place));
    };
  }

  private static Object number(String text) {
    return NUMBER.matcher(text).matches() ? new JsonText.Digits(text) : text;
  }
}
