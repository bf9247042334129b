package egx.results.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.results.legacy.RunFormat;
import egx.results.store.Checksum;
import egx.results.store.Requests;
import egx.results.store.Store;
import egx.results.table.AuditRow;
import egx.results.table.CountRow;
import egx.results.table.IntervalRow;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.TableWriter;
import egx.results.table.UndecidedRow;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Starts, continues and completes a run, by the commit protocol (Algorithm 16.1). Nothing relies on
 * an atomic rename. {@link RunFiles} keeps each step from replacing a user's file.
 */
public final class RunWriter implements Closeable {
  private final byte[] token = UUID.randomUUID().toString().getBytes(UTF_8);
  private final Store store;
  private final RunFiles runFiles;
  private final Closeable lock;
  private final Manifest manifest;
  private final Run run;

  /** The small tables that are being written, by the names that they will get. */
  private final Map<String, TableWriter<?>> tables = new LinkedHashMap<>();

  /** Takes the folder for this process, and starts a run there or continues the one it holds. */
  public RunWriter(
      Store store,
      Parameters parameters,
      Layout layout,
      Manifest.Build build,
      Supplier<Plan> planner,
      Consumer<String> notes)
      throws IOException {
    this.store = store;
    runFiles = new RunFiles(store);
    isDone(store, parameters);
    lock = new WorkFolder(store).lock(notes);
    try {
      store.write(WorkFolder.OWNER, token);
      // Only an existing run is checked again. The check of a new folder opens the lock file, and
      // POSIX releases a process's lock as soon as it closes that file anywhere.
      if (Run.existsIn(store) && isDone(store, parameters)) {
        new WorkFolder(store).clear(Run.WORK);
        throw new RunException("another egx run has just completed " + store.locate(""));
      }
      runFiles.requireOwnManifest();
      if (!Run.existsIn(store)) {
        start(parameters, layout, build, planner.get());
      }
      run = openWithoutLostParts();
      manifest = run.manifest().continuedBy(build);
      run.requireIntact(Run.PLAN);
      deleteLeftovers();
      if (!manifest.equals(run.manifest())) {
        replace(Run.MANIFEST, ManifestFile.write(manifest));
      }
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Frees every name that the run still needs, so that a file in the way is named at once. */
  private void deleteLeftovers() throws IOException {
    for (String name : Run.SMALL_FILES) {
      if (manifest.has(name)) {
        runFiles.free(name);
      }
    }
    Set<String> there = new HashSet<>(Run.filesOfParts(store));
    for (int unit : pending()) {
      if (there.contains(Run.partName(unit))) {
        runFiles.freePart(Run.partName(unit), manifest.table());
      }
    }
    new WorkFolder(store).clear(Run.ATTEMPTS);
  }

  /**
   * Checks, without writing, that the folder is new or holds a run with these parameters.
   *
   * @return whether that run is complete
   */
  public static boolean isDone(Store store, Parameters parameters) throws IOException {
    if (Run.existsIn(store)) {
      Manifest stored = Run.readManifest(store);
      List<String> differences = stored.parameters().differences(parameters);
      if (!differences.isEmpty()) {
        throw new RunException(
            "%s holds another run: %s. Repeat its parameters, or choose another --out"
                .formatted(store.locate(""), String.join("; ", differences)));
      }
      return stored.complete();
    }
    if (store.exists("") && !store.isFolder("")) {
      throw new RunException(store.locate("") + " is a file; --out needs a new or empty folder");
    }
    List<String> entries = new ArrayList<>(store.list(""));
    WorkFolder work = new WorkFolder(store);
    if (work.wasTaken()) {
      // A run that was cut short before it had a manifest or a commit.
      entries.remove(Run.PLAN);
      entries.removeAll(Run.SMALL_FILES);
    }
    if (work.isOurs()) {
      entries.remove(Run.WORK);
    }
    if (!entries.isEmpty()) {
      throw new RunException(
          "%s holds files that are not an egx run, such as %s; --out needs a new or empty folder"
              .formatted(store.locate(""), entries.get(0)));
    }
    return false;
  }

  private void start(Parameters parameters, Layout layout, Manifest.Build build, Plan plan)
      throws IOException {
    requireOwnFolder();
    byte[] planBytes = Json.compact(plan);
    runFiles.write(Run.PLAN, planBytes);
    int format = RunFormat.CURRENT.version();
    String version = build.version();
    List<Checksum> files = List.of(Checksum.of(Run.PLAN, planBytes));
    Manifest first =
        new Manifest(
            format, version, build.commit(), parameters, layout, plan.units(), false, null, files);
    byte[] manifest = ManifestFile.write(first);
    replace(Run.FIRST_MANIFEST, manifest);
    runFiles.publish(runFiles.writeAside(manifest), Run.MANIFEST);
  }

  /** Opens the run, and undoes each commit whose part was lost by a power cut or by a user. */
  private Run openWithoutLostParts() throws IOException {
    Run found = Run.open(store);
    Set<String> there = new HashSet<>(Run.filesOfParts(store));
    List<Boolean> lost = new ArrayList<>();
    Requests.forEach(store, found.units(), unit -> undoIfLost(unit, there), lost::add);
    return lost.contains(true) ? Run.open(store) : found;
  }

  private boolean undoIfLost(UnitRecord unit, Set<String> there) throws IOException {
    Checksum part = unit.part();
    if (part == null
        || (there.contains(part.name())
            && store.parquet(part.name()).getLength() == part.bytes())) {
      return false;
    }
    store.delete(Commits.name(unit.unit()));
    return true;
  }

  private void replace(String manifestName, byte[] content) throws IOException {
    store.move(runFiles.writeAside(content).name(), manifestName);
  }

  /** The run with the commits so far. An earlier release may have chosen its columns. */
  public Run run() {
    return run;
  }

  /** The units of this run that have no commit yet. */
  public List<Integer> pending() {
    return manifest.ownUnits().stream().filter(unit -> run.commits.get(unit) == null).toList();
  }

  /**
   * Makes the result of an attempt the unit's, unless the unit has one already, and returns the
   * unit's record. Threads may commit different units at once.
   */
  public UnitRecord commit(UnitResult attempt) throws IOException {
    int unit = attempt.record().unit();
    UnitRecord earlier = run.commits.get(unit);
    if (earlier != null) {
      return earlier;
    }
    requireOwnFolder();
    Checksum part = attempt.record().part();
    if (part != null) {
      runFiles.freePart(Run.partName(unit), manifest.table());
      part = place(part, attempt.smallPart(), Run.partName(unit));
    }
    Checksum undecided = attempt.undecidedPart();
    if (undecided != null) {
      undecided = place(undecided, null, Commits.undecidedName(unit));
    }
    UnitResult commit = attempt.withRows(part, null, attempt.undecided(), undecided);
    run.commits.write(commit);
    return commit.record();
  }

  private Checksum place(Checksum part, UnitResult.@Nullable SmallPart small, String name)
      throws IOException {
    if (small != null) {
      store.write(name, small.bytes());
    } else if (store.exists(part.name())) {
      store.move(part.name(), name);
    } else {
      throw notShared(store, part.name());
    }
    return part.renamed(name);
  }

  /** The failure to report if the driver cannot see a file that an executor wrote. */
  public static IOException notShared(Store store, String name) {
    return new IOException(
        "the file that an executor wrote is not at "
            + store.locate(name)
            + "; on a cluster, --out must be on storage that every machine shares");
  }

  /** A lease is no lock. If a second run has got in, this one gives way before it writes again. */
  private void requireOwnFolder() throws IOException {
    if (!Arrays.equals(store.readIfThere(WorkFolder.OWNER).orElse(null), token)) {
      throw new IOException("another egx run has taken over " + store.locate(""));
    }
  }

  /** Writes the small tables and marks the run complete. Every unit must be committed. */
  public void complete() throws IOException {
    if (!pending().isEmpty()) {
      throw new IllegalStateException("work units " + pending() + " are not committed");
    }
    requireOwnFolder();
    List<Checksum> files = new ArrayList<>(manifest.files());
    writeSmallTables();
    for (Map.Entry<String, TableWriter<?>> table : tables.entrySet()) {
      files.add(runFiles.publish(table.getValue().finish(), table.getKey()));
    }
    files.add(runFiles.publish(runFiles.writeAside(Json.compact(run.units())), Run.UNITS));
    runFiles.requireOwnManifest();
    replace(Run.MANIFEST, ManifestFile.write(manifest.completed(Totals.sum(run.units()), files)));
    // A lease that was renewed meanwhile would bring the folder back.
    lock.close();
    new WorkFolder(store).clear(Run.WORK);
  }

  /** Fills all tables but semigroups. Those that grow with the plan take one commit at a time. */
  private void writeSmallTables() throws IOException {
    Layout layout = manifest.layout();
    run.commits.summary().forEach(open(Run.SUMMARY, ParquetTable.SUMMARY));
    Consumer<UndecidedRow> undecided = open(Run.UNDECIDED, ParquetTable.undecided(layout));
    Consumer<CountRow> counts = open(Run.COUNTS, ParquetTable.COUNTS);
    Consumer<AuditRow> audit = open(Run.AUDIT, ParquetTable.audit(manifest.table()));
    Consumer<IntervalRow> intervals = open(Run.INTERVALS, ParquetTable.INTERVALS);
    run.commits.distribution().forEach(open(Run.DISTRIBUTION, ParquetTable.distribution(layout)));
    run.commits.forEach(
        commit -> {
          commit.forEachUndecided(store, layout, undecided);
          commit.counts().forEach(counts);
          commit.audit().forEach(audit);
          commit.intervals().forEach(intervals);
        });
  }

  /** Takes the rows of a table, and drops them if the run has no such table. */
  private <T> Consumer<T> open(String name, ParquetTable<T> table) throws IOException {
    if (!manifest.has(name)) {
      return row -> {};
    }
    TableWriter<T> writer = new TableWriter<>(table, store, Run.attemptName(-1));
    tables.put(name, writer);
    return writer::write;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      IOUtils.close(tables.values().toArray(Closeable[]::new));
    }
  }
}
