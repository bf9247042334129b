package egx.results.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.results.legacy.RunFormat;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import egx.results.table.AuditRow;
import egx.results.table.CountRow;
import egx.results.table.Field;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import egx.results.table.TableReader;
import egx.results.table.TableWriter;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunWriterTest {
  private static final Parameters PARAMETERS = parameters(0);
  private static final Plan PLAN = new Plan(2, List.of(), 1);

  @TempDir Path folder;

  private static Parameters parameters(int characteristic) {
    return new Parameters(
        new SubjectSpec("sweep", Map.of("d", 3L)),
        characteristic,
        List.of("buchsbaum", "h_vector", "shifts"),
        null,
        false,
        1000,
        0,
        1,
        null,
        null,
        null,
        null);
  }

  private static Layout layout() {
    List<Field> fields = new ArrayList<>();
    String[] types = "int32 int32 int64 int64 int64 boolean int32 int64 boolean".split(" ");
    SemigroupRow.CORE.forEach(name -> fields.add(new Field(name, types[fields.size()], false, "")));
    fields.add(new Field("buchsbaum", "boolean", true, ""));
    fields.add(new Field("h_vector", "list<int64>", true, ""));
    fields.add(new Field("shifts", "list<list<int64>>", true, ""));
    return new Layout(2, fields, null);
  }

  private <T> Checksum write(ParquetTable<T> table, String name, List<T> rows) throws IOException {
    try (TableWriter<T> writer = new TableWriter<>(table, store(), name)) {
      for (T row : rows) {
        writer.write(row);
      }
      return writer.finish();
    }
  }

  private static SemigroupRow row(int unit) {
    return unit == 0
        ? row(unit, Map.of("h_vector", List.of(1L, -2L)), "buchsbaum: too late")
        : row(unit, Map.of("buchsbaum", true), null);
  }

  private static SemigroupRow row(int unit, Map<String, Object> properties, String unanswered) {
    return new SemigroupRow(
        3,
        10L,
        new long[] {Long.MIN_VALUE + unit, 2},
        null,
        null,
        6,
        3,
        2,
        40,
        7,
        31,
        false,
        4,
        2,
        false,
        properties,
        unanswered);
  }

  private Store store() {
    return new LocalStore(folder);
  }

  RunWriter open() throws IOException {
    return new RunWriter(
        store(), PARAMETERS, layout(), new Manifest.Build("test", "abc"), () -> PLAN, note -> {});
  }

  UnitResult attempt(int unit) throws IOException {
    Checksum part =
        write(ParquetTable.semigroups(layout()), Run.attemptName(unit), List.of(row(unit)));
    List<SummaryRow> summary = List.of(new SummaryRow(row(unit).key(), 1, 6));
    List<UndecidedRow> undecided =
        List.of(new UndecidedRow("u" + unit, "[[1]]", 3, "it's \"late\"", null, null));
    return new UnitResult(
        new UnitRecord(unit, part, Totals.fromTables(summary, 1, 3, 1), "f" + unit, null),
        summary,
        undecided,
        null,
        List.of(audited(unit)),
        List.of(),
        List.of(),
        null);
  }

  private static AuditRow audited(int unit) {
    return new AuditRow(unit, AuditRow.UNIFORM, "toric ideal", unit == 0, row(unit));
  }

  @Test
  void aCompleteRunReadsBackWhatWasCommittedOnce() throws IOException {
    try (RunWriter writer = open()) {
      writer.commit(attempt(1));
      writer.commit(attempt(0));
      writer.commit(attempt(1));
      writer.complete();
    }
    Run run = Run.open(store());
    List<SemigroupRow> rows = new ArrayList<>();
    for (Checksum part : run.parts()) {
      assertThat(Checksum.of(store(), part.name())).isEqualTo(part);
      run.forEachRow(part, rows::add);
    }
    assertThat(rows).usingRecursiveComparison().isEqualTo(List.of(row(0), row(1)));
    assertThat(run.summary()).containsExactly(new SummaryRow(row(0).key(), 2, 12));
    assertThat(run.undecided()).extracting(UndecidedRow::label).containsExactly("u0", "u1");
    List<Object> byUnit = new ArrayList<>();
    run.forEachAudited(byUnit::add);
    run.forEachCount(byUnit::add);
    SummaryRow one = new SummaryRow(row(0).key(), 1, 6);
    assertThat(byUnit)
        .usingRecursiveComparison()
        .isEqualTo(List.of(audited(0), audited(1), new CountRow(0, one), new CountRow(1, one)));
    assertThat(store().list("")).doesNotContain("_work");
  }

  @Test
  void rowsSurviveTheBoundaryOfARowGroup() throws IOException {
    List<SummaryRow> rows =
        IntStream.range(0, 300_000)
            .mapToObj(
                i ->
                    new SummaryRow(
                        new SummaryKey(i % 5, i % 7 == 0 ? null : (long) i, 2, -i, 1, i),
                        (long) i << 44,
                        i % 2 == 0 ? Long.MIN_VALUE : Long.MAX_VALUE))
            .toList();
    write(ParquetTable.SUMMARY, "long.parquet", rows);
    assertThat(TableReader.read(ParquetTable.SUMMARY, store(), "long.parquet").equals(rows))
        .isTrue();
  }

  @Test
  void listsAndListsOfListsReadBackWithTheirEmptyOnesAndNulls() throws IOException {
    List<Map<String, Object>> values =
        List.of(
            Map.of("h_vector", List.of(), "shifts", List.of()),
            Map.of(),
            Map.of(
                "h_vector", List.of(7L), "shifts", List.of(List.of(), List.of(1L, 2L), List.of())),
            Map.of("shifts", List.of(List.of(3L), List.of(4L, Long.MIN_VALUE))),
            Map.of("h_vector", List.of(1L, 0L, -1L), "shifts", List.of(List.of(5L, 6L))));
    ParquetTable<SemigroupRow> table = ParquetTable.semigroups(layout());
    write(table, "lists.parquet", values.stream().map(own -> row(0, own, null)).toList());
    assertThat(TableReader.read(table, store(), "lists.parquet"))
        .map(SemigroupRow::properties)
        .isEqualTo(values);
  }

  @Test
  void aParameterThatThisReleaseDoesNotKnowIsRefused() throws IOException {
    open().close();
    String manifest = new String(store().read(Run.MANIFEST), UTF_8);
    store()
        .write(
            Run.MANIFEST,
            manifest.replace("\"pruned\"", "\"only_odd\": true, \"pruned\"").getBytes(UTF_8));
    assertThatThrownBy(() -> Run.open(store()))
        .isInstanceOf(RunException.class)
        .hasMessageContaining("the parameter 'only_odd', which needs a newer egx");
  }

  @ParameterizedTest
  @CsvSource({
    "_work/lock _work/notes.txt,''",
    "_work/lock,mine",
    "_work/owner plan.json,mine",
    "_work/owner _work/attempts/first.tex,''",
    "_work/manifest.json,''"
  })
  void aUsersFolderThatLooksLikeTheStartOfARunIsRefusedAndKept(String names, String content)
      throws IOException {
    for (String name : names.split(" ")) {
      store().write(name, content.getBytes(UTF_8));
    }
    assertThatThrownBy(this::open).hasMessageContaining("not an egx run");
    for (String name : names.split(" ")) {
      assertThat(folder.resolve(name)).hasContent(content);
    }
  }

  @Test
  void aUsersFileInTheWorkFolderOutlivesTheRun() throws IOException {
    open().close();
    List<String> names =
        List.of("_work/notes.txt", "_work/attempts/log", "_work/old/commits/00001.json");
    for (String name : names) {
      store().write(name, new byte[] {1});
    }
    try (RunWriter writer = open()) {
      writer.commit(attempt(0));
      writer.commit(attempt(1));
      writer.complete();
    }
    assertThat(names).allMatch(name -> Files.exists(folder.resolve(name)));
    assertThat(store().list("_work")).containsExactly("attempts", "notes.txt", "old");
  }

  @Test
  void aRunIsNotCompleteWhileAUnitIsMissing() throws IOException {
    try (RunWriter writer = open()) {
      writer.commit(attempt(0));
      assertThatThrownBy(writer::complete).hasMessageContaining("[1]");
    }
    assertThat(Run.open(store()).manifest().complete()).isFalse();
  }

  @Test
  void aTornCommitOrALostPartMeansTheUnitRunsAgain() throws IOException {
    try (RunWriter writer = open()) {
      writer.commit(attempt(0));
      writer.commit(attempt(1));
    }
    store().write(Commits.name(0), Arrays.copyOf(store().read(Commits.name(0)), 50));
    try (RunWriter writer = open()) {
      assertThat(writer.pending()).containsExactly(0);
    }
    store().delete(Run.partName(1));
    try (RunWriter writer = open()) {
      assertThat(writer.pending()).containsExactly(0, 1);
    }
  }

  @Test
  void aCommitWithOneAlteredDigitDoesNotCount() throws IOException {
    try (RunWriter writer = open()) {
      writer.commit(attempt(0));
    }
    String commit = new String(store().read(Commits.name(0)), UTF_8);
    store().write(Commits.name(0), commit.replaceFirst("\"reg\":7", "\"reg\":6").getBytes(UTF_8));
    assertThat(Run.open(store()).summary()).isEmpty();
  }

  @Test
  void aCrashWhileTheManifestIsReplacedLosesNothing() throws IOException {
    try (RunWriter writer = open()) {
      writer.commit(attempt(0));
    }
    store().delete(Run.MANIFEST);
    try (RunWriter writer = open()) {
      assertThat(writer.pending()).containsExactly(1);
    }
  }

  @Test
  void aSecondWriterIsRefusedWhileTheFirstLives() throws IOException {
    try (RunWriter writer = open()) {
      assertThatThrownBy(this::open)
          .isInstanceOf(RunException.class)
          .hasMessageContaining("another egx run");
      assertThat(writer.pending()).hasSize(2);
    }
  }

  @Test
  void aWriterWhoseLockWasLostGivesWay() throws IOException {
    try (RunWriter first = open()) {
      first.commit(attempt(0));
      store().delete("_work/lock");
      try (RunWriter second = open()) {
        assertThatThrownBy(() -> first.commit(attempt(1))).hasMessageContaining("taken over");
        assertThat(second.pending()).containsExactly(1);
      }
    }
  }

  @Test
  void theManifestNamesEachReleaseThatWorkedOnTheRun() throws IOException {
    open().close();
    new RunWriter(
            store(),
            PARAMETERS,
            layout(),
            new Manifest.Build("later", "def"),
            () -> PLAN,
            note -> {})
        .close();
    open().close();
    assertThat(Run.open(store()).manifest().programVersion()).isEqualTo("test, later");
    assertThat(Run.open(store()).manifest().programCommit()).isEqualTo("abc, def");
  }

  @Test
  void otherParametersAreRefusedByName() throws IOException {
    open().close();
    assertThatThrownBy(() -> RunWriter.isDone(store(), parameters(2)))
        .hasMessageContaining("characteristic is 0 there and 2 here");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    store()
        .write(
            Run.MANIFEST,
            ("{\"format_version\": " + (RunFormat.CURRENT.version() + 1) + "}").getBytes(UTF_8));
    assertThatThrownBy(() -> Run.open(store())).hasMessageContaining("needs a newer egx");
  }
}
