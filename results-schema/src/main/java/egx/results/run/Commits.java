package egx.results.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import egx.results.store.Checksum;
import egx.results.store.Requests;
import egx.results.store.Store;
import egx.results.table.DistributionRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The commits of an incomplete run. A commit is the file that records a finished work unit: its
 * result as JSON, and a seal, which is a second line with the SHA-256 of the first. Only the units'
 * records and the sums of their counts stay in memory.
 */
public final class Commits {
  static final String FOLDER = Run.WORK + "/commits";

  private static final int SEAL_BYTES = 65;

  private final Store store;
  private final boolean sealed;
  private final Map<Integer, UnitRecord> units = new TreeMap<>();
  private final Map<SummaryKey, SummaryRow> summary = new HashMap<>();
  private final Map<DistributionRow.Cell, DistributionRow> cells = new HashMap<>();

  /** Reads the whole commits that are in the folder now. A complete run has none. */
  Commits(Store store, Manifest manifest) throws IOException {
    this.store = store;
    sealed = manifest.format().hasAudit();
    if (!manifest.complete()) {
      List<String> names = store.list(FOLDER).stream().filter(n -> n.endsWith(".json")).toList();
      Requests.forEach(store, names, this::readIfWhole, one -> one.ifPresent(this::add));
    }
  }

  static String name(int unit) {
    return String.format(Locale.ROOT, "%s/%05d.json", FOLDER, unit);
  }

  /** The file of a unit's undecided rows, if they are too many for its commit to list. */
  static String undecidedName(int unit) {
    return name(unit).replace(".json", ".parquet");
  }

  void write(UnitResult commit) throws IOException {
    byte[] json = Json.compact(commit);
    store.write(name(commit.record().unit()), sealed ? seal(json) : json);
    add(commit);
  }

  private synchronized void add(UnitResult commit) {
    units.put(commit.record().unit(), commit.record());
    commit.summary().forEach(row -> summary.merge(row.key(), row, SummaryRow::plus));
    commit.distribution().forEach(row -> cells.merge(row.cell(), row, DistributionRow::plus));
  }

  private static byte[] seal(byte[] json) {
    byte[] line = ("\n" + DigestUtils.sha256Hex(json)).getBytes(UTF_8);
    return ByteBuffer.allocate(json.length + SEAL_BYTES).put(json).put(line).array();
  }

  /** Gives nothing for a commit that a crash cut short, or that was damaged. */
  private Optional<UnitResult> read(String name) throws IOException {
    byte[] file = store.read(name);
    byte[] json = sealed ? Arrays.copyOf(file, Math.max(0, file.length - SEAL_BYTES)) : file;
    try {
      return Optional.ofNullable(Json.parse(json, UnitResult.class))
          .filter(commit -> !sealed || Arrays.equals(file, seal(json)))
          .filter(commit -> commit.record() != null && name(commit.record().unit()).equals(name));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** A commit counts only with its file of undecided rows. If not, its unit runs again. */
  private Optional<UnitResult> readIfWhole(String file) throws IOException {
    Optional<UnitResult> commit = read(FOLDER + "/" + file);
    Checksum undecided = commit.map(UnitResult::undecidedPart).orElse(null);
    return undecided == null || undecided.damage(store).isEmpty() ? commit : Optional.empty();
  }

  /** Reads the commits again and passes them on, by rising unit. */
  void forEach(IOConsumer<UnitResult> receiver) throws IOException {
    Requests.forEach(
        store,
        units().stream().map(unit -> name(unit.unit())).toList(),
        name -> read(name).orElseThrow(() -> new Json.DamagedFileException(store, name)),
        receiver);
  }

  synchronized @Nullable UnitRecord get(int unit) {
    return units.get(unit);
  }

  synchronized List<UnitRecord> units() {
    return List.copyOf(units.values());
  }

  synchronized List<SummaryRow> summary() {
    return SummaryRow.merge(summary.values().stream());
  }

  synchronized List<DistributionRow> distribution() {
    return DistributionRow.sorted(cells);
  }
}
