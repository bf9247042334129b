package egx.results.run;

import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.AuditRow;
import egx.results.table.CountRow;
import egx.results.table.DistributionRow;
import egx.results.table.IntervalRow;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryRow;
import egx.results.table.TableReader;
import egx.results.table.UndecidedRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run folder, opened for reading. Each file is compared with its checksum before it is read. */
public final class Run {
  public static final String MANIFEST = "manifest.json";
  public static final String PLAN = "plan.json";
  public static final String UNITS = "units.json";
  public static final String SUMMARY = "summary.parquet";
  public static final String UNDECIDED = "undecided.parquet";
  public static final String COUNTS = "counts.parquet";
  public static final String AUDIT = "audit.parquet";
  public static final String INTERVALS = "intervals.parquet";
  public static final String DISTRIBUTION = "distribution.parquet";
  public static final String PARTS = "semigroups";

  /** The files that a run gets when it is completed, as far as it has these tables. */
  static final List<String> SMALL_FILES =
      List.of(SUMMARY, UNDECIDED, COUNTS, AUDIT, INTERVALS, DISTRIBUTION, UNITS);

  static final String WORK = "_work";
  static final String ATTEMPTS = WORK + "/attempts";

  /** The first manifest, which stands in while the real one is being replaced. */
  static final String FIRST_MANIFEST = WORK + "/" + MANIFEST;

  private final Store store;
  private final Manifest manifest;

  /** The commits as they were when the run was opened, and those that its writer adds. */
  final Commits commits;

  private @Nullable List<UnitRecord> units;

  private Run(Store store) throws IOException {
    this.store = store;
    manifest = readManifest(store);
    commits = new Commits(store, manifest);
  }

  public static boolean existsIn(Store store) throws IOException {
    return store.exists(MANIFEST) || (store.exists(FIRST_MANIFEST) && store.exists(Commits.FOLDER));
  }

  public static Run open(Store store) throws IOException {
    return new Run(store);
  }

  public static Manifest readManifest(Store store) throws IOException {
    try {
      return ManifestFile.read(store, store.exists(MANIFEST) ? MANIFEST : FIRST_MANIFEST);
    } catch (Json.DamagedFileException e) {
      if (store.exists(FIRST_MANIFEST)) {
        return ManifestFile.read(store, FIRST_MANIFEST);
      }
      throw new RunException(String.valueOf(e.getMessage()));
    }
  }

  static String partName(int unit) {
    return String.format(Locale.ROOT, "%s/part-%05d.parquet", PARTS, unit);
  }

  /** A name that no other attempt at this or any unit uses. */
  public static String attemptName(int unit) {
    return ATTEMPTS + "/" + unit + "-" + UUID.randomUUID();
  }

  public Store store() {
    return store;
  }

  public Manifest manifest() {
    return manifest;
  }

  public Parameters parameters() {
    return manifest.parameters();
  }

  /** Compares a file with its checksum in the manifest, and returns its name. */
  public String requireIntact(String name) throws IOException {
    manifest.files().stream()
        .filter(file -> file.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new Json.DamagedFileException(store, MANIFEST))
        .require(store);
    return name;
  }

  public Plan plan() throws IOException {
    return Json.read(store, requireIntact(PLAN), Plan.class);
  }

  /** The committed units. */
  public List<UnitRecord> units() throws IOException {
    if (units == null && manifest.complete()) {
      units = List.of(Json.read(store, requireIntact(UNITS), UnitRecord[].class));
    }
    return units == null ? commits.units() : units;
  }

  /** The files of the table semigroups. Each is called a part, and has the rows of one unit. */
  public List<Checksum> parts() throws IOException {
    return units().stream().flatMap(unit -> Stream.ofNullable(unit.part())).toList();
  }

  /** The files in the folder of the parts that no work unit lists, apart from hidden ones. */
  public List<String> strayParts() throws IOException {
    Set<String> listed = parts().stream().map(Checksum::name).collect(Collectors.toSet());
    return filesOfParts(store).stream()
        .filter(name -> !listed.contains(name) && !name.startsWith(PARTS + "/."))
        .toList();
  }

  /** The sorted names of all files in the folder of the parts. */
  static List<String> filesOfParts(Store store) throws IOException {
    return store.list(PARTS).stream().map(name -> PARTS + "/" + name).toList();
  }

  public Totals totals() {
    return manifest.totals() != null ? manifest.totals() : Totals.sum(commits.units());
  }

  /** The manifest has no checksum, so its totals are compared with the sum over the units. */
  public void requireOwnTotals() throws IOException {
    if (!totals().equals(Totals.sum(units()))) {
      throw new IOException(
          store.locate(MANIFEST) + " was altered: its totals are not those of its units");
    }
  }

  public List<SummaryRow> summary() throws IOException {
    return manifest.complete()
        ? TableReader.read(ParquetTable.SUMMARY, store, requireIntact(SUMMARY))
        : commits.summary();
  }

  /** The table distribution. A run without that table gives the rows of its summary. */
  public List<DistributionRow> distribution() throws IOException {
    if (manifest.layout().distribution() == null) {
      return summary().stream().map(DistributionRow::fromSummary).toList();
    }
    return manifest.complete()
        ? TableReader.read(
            ParquetTable.distribution(manifest.layout()), store, requireIntact(DISTRIBUTION))
        : commits.distribution();
  }

  public List<UndecidedRow> undecided() throws IOException {
    List<UndecidedRow> rows = new ArrayList<>();
    forEachUndecided(rows::add);
    return rows;
  }

  public void forEachUndecided(Consumer<UndecidedRow> consumer) throws IOException {
    Layout layout = manifest.layout();
    if (manifest.complete()) {
      TableReader.forEach(
          ParquetTable.undecided(layout), store, requireIntact(UNDECIDED), consumer);
    } else if (totals().undecidedClasses() > 0) {
      commits.forEach(commit -> commit.forEachUndecided(store, layout, consumer));
    }
  }

  /** Passes each unit's share of the summary, by rising unit. The run must have an audit. */
  public void forEachCount(Consumer<CountRow> consumer) throws IOException {
    forEach(ParquetTable.COUNTS, COUNTS, UnitResult::counts, consumer);
  }

  /** Passes the audit sample, by rising unit. The run must have one. */
  public void forEachAudited(Consumer<AuditRow> consumer) throws IOException {
    forEach(ParquetTable.audit(manifest.table()), AUDIT, UnitResult::audit, consumer);
  }

  /** Passes the sample of intervals, by rising unit. The run must be pruned. */
  public void forEachInterval(Consumer<IntervalRow> consumer) throws IOException {
    forEach(ParquetTable.INTERVALS, INTERVALS, UnitResult::intervals, consumer);
  }

  /** Until the run is complete, the commits hold the rows of such a table. */
  private <T> void forEach(
      ParquetTable<T> table,
      String name,
      Function<UnitResult, List<T>> ofCommit,
      Consumer<T> consumer)
      throws IOException {
    if (manifest.complete()) {
      TableReader.forEach(table, store, requireIntact(name), consumer);
    } else {
      commits.forEach(commit -> ofCommit.apply(commit).forEach(consumer));
    }
  }

  public void forEachRow(Checksum part, Consumer<SemigroupRow> consumer) throws IOException {
    part.require(store);
    TableReader.forEach(manifest.table(), store, part.name(), consumer);
  }
}
