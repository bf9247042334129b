package egx.results.table;

import egx.results.table.TableReader.CellReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table, with the functions that turn a row into its cells and back. Cells go in
 * the order of the columns.
 */
public record ParquetTable<T>(
    List<Field> columns, BiConsumer<T, TableWriter<?>> toCells, Function<CellReader, T> fromCells) {
  public static final ParquetTable<SummaryRow> SUMMARY =
      new ParquetTable<>(
          Field.parseList(
              "d int32, alpha int64?, dim int32, degree int64, codim int32, reg int64, classes"
                  + " int64, sets int64"),
          (row, out) -> row.cells().forEach(out::add),
          in -> new SummaryRow(readKey(in), in.int64(), in.int64()));

  public static final ParquetTable<CountRow> COUNTS =
      new ParquetTable<>(
          SUMMARY.after("unit int32"),
          (count, out) -> SUMMARY.toCells.accept(count.row(), out.add(count.unit())),
          in -> new CountRow(in.int32(), SUMMARY.fromCells.apply(in)));

  public static final ParquetTable<IntervalRow> INTERVALS =
      new ParquetTable<>(
          Field.parseList(
              "unit int32, kind string, least string, most string, degree int64, bound int64"),
          (row, out) -> {
            out.add(row.unit()).add(row.kind()).add(row.least()).add(row.most());
            out.add(row.degree()).add(row.bound());
          },
          in ->
              new IntervalRow(in.int32(), in.text(), in.text(), in.text(), in.int64(), in.int64()));

  MessageType schema() {
    String fields = columns.stream().map(Field::declaration).collect(Collectors.joining());
    return MessageTypeParser.parseMessageType("message egx { " + fields + " }");
  }

  /** The columns of this table, after some others. */
  private List<Field> after(String first) {
    return Stream.concat(Field.parseList(first).stream(), columns.stream()).toList();
  }

  private static SummaryKey readKey(CellReader in) {
    return new SummaryKey(
        in.int32(), (Long) in.optional(), in.int32(), in.int64(), in.int32(), in.int64());
  }

  public static ParquetTable<SemigroupRow> semigroups(Layout layout) {
    StringBuilder names = new StringBuilder("d int32, alpha int64?, ");
    for (int word = 0; word < layout.maskWords(); word++) {
      names.append("mask_" + word + " int64, ");
    }
    names.append(layout.maskWords() == 0 ? "label string, generators string, " : "");
    List<Field> columns = new ArrayList<>(Field.parseList(names + "orbit_size int32"));
    columns.addAll(layout.invariants());
    List<Field> optional = layout.optionalColumns();
    boolean unanswered = layout.hasUnanswered();
    columns.addAll(unanswered ? Field.parseList("unanswered string?") : List.of());
    return new ParquetTable<>(
        columns,
        (row, out) -> write(row, out, optional, unanswered),
        in -> read(in, layout.maskWords(), optional, unanswered));
  }

  public static ParquetTable<UndecidedRow> undecided(Layout layout) {
    boolean captions = layout.has(Layout.NAME);
    String always = "label string, generators string, orbit_size int32, reason string";
    return new ParquetTable<>(
        Field.parseList(always + (captions ? ", name string?, fields string?" : "")),
        (row, out) -> row.cells(captions).forEach(out::add),
        in ->
            new UndecidedRow(
                in.text(),
                in.text(),
                in.int32(),
                in.text(),
                captions ? (String) in.optional() : null,
                captions ? (String) in.optional() : null));
  }

  public static ParquetTable<DistributionRow> distribution(Layout layout) {
    List<Field> counted = layout.countedColumns();
    List<Field> columns = new ArrayList<>(SUMMARY.columns);
    columns.addAll(Field.parseList("excluded boolean, unanswered boolean"));
    counted.forEach(field -> columns.add(new Field(field.name(), field.type(), true, "")));
    return new ParquetTable<>(
        columns,
        (row, out) -> row.cells().forEach(out::add),
        in -> {
          SummaryRow row = SUMMARY.fromCells.apply(in);
          boolean excluded = in.bool();
          boolean unanswered = in.bool();
          List<@Nullable Object> values =
              counted.stream().<@Nullable Object>map(field -> in.optional()).toList();
          return new DistributionRow(
              new DistributionRow.Cell(row.key(), excluded, unanswered, values),
              row.classes(),
              row.sets());
        });
  }

  /** The table audit of a run with this table semigroups. */
  public static ParquetTable<AuditRow> audit(ParquetTable<SemigroupRow> semigroups) {
    return new ParquetTable<>(
        semigroups.after("unit int32, kind string, method string, every_field boolean"),
        (audited, out) -> {
          out.add(audited.unit()).add(audited.kind()).add(audited.method());
          semigroups.toCells.accept(audited.row(), out.add(audited.everyField()));
        },
        in ->
            new AuditRow(
                in.int32(), in.text(), in.text(), in.bool(), semigroups.fromCells.apply(in)));
  }

  private static void write(
      SemigroupRow row, TableWriter<?> out, List<Field> optional, boolean unanswered) {
    out.add(row.d()).add(row.alpha());
    for (long word : row.mask()) {
      out.add(word);
    }
    if (row.label() != null && row.generators() != null) {
      out.add(row.label()).add(row.generators());
    }
    out.add(row.orbitSize()).add(row.dim()).add(row.codim());
    out.add(row.degree()).add(row.reg()).add(row.slack());
    out.add(row.simplicial()).add(row.rays()).add(row.summands()).add(row.normal());
    for (Field field : optional) {
      out.add(row.value(field.name()));
    }
    if (unanswered) {
      out.add(row.unanswered());
    }
  }

  private static SemigroupRow read(
      CellReader in, int maskWords, List<Field> optional, boolean unanswered) {
    int d = in.int32();
    Long alpha = (Long) in.optional();
    long[] mask = new long[maskWords];
    Arrays.setAll(mask, word -> in.int64());
    return new SemigroupRow(
        d,
        alpha,
        mask,
        maskWords == 0 ? in.text() : null,
        maskWords == 0 ? in.text() : null,
        in.int32(),
        in.int32(),
        in.int32(),
        in.int64(),
        in.int64(),
        in.int64(),
        in.bool(),
        in.int32(),
        in.int64(),
        in.bool(),
        optional.isEmpty() ? null : properties(in, optional),
        unanswered ? (String) in.optional() : null);
  }

  private static Map<String, Object> properties(CellReader in, List<Field> optional) {
    Map<String, Object> values = new HashMap<>();
    optional.forEach(field -> values.computeIfAbsent(field.name(), name -> in.optional()));
    return values;
  }
}
