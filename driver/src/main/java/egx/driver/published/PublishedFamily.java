package egx.driver.published;

import egx.driver.job.RunSummary;
import egx.driver.job.Subject;
import egx.driver.job.VerdictText;
import egx.math.budget.Lazy;
import egx.results.run.Manifest;
import egx.results.run.Totals;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * A whole family that passed egx verify. The catalogue has a row for each variety. Another family
 * by degree has rows only in the atlas of sharp varieties, and the rest have none.
 *
 * @param shards the manifests, read only on demand, since that takes longer than a small query
 * @param folder where the tables of all families are
 */
public record PublishedFamily(
    Extent range, Lazy<List<Manifest>> shards, Lazy<Subject> parsed, Path folder)
    implements RunSummary {
  @Override
  public String name() {
    return range.name();
  }

  @Override
  public List<Manifest> manifests() {
    return shards.get();
  }

  @Override
  public Subject subject() {
    return parsed.get();
  }

  @Override
  public Totals totals() {
    return manifests().stream()
        .map(shard -> Objects.requireNonNullElse(shard.totals(), Totals.ZERO))
        .reduce(Totals.ZERO, Totals::plus);
  }

  @Override
  public VerdictText text() {
    return subject().verdictText(totals());
  }

  @Override
  public List<String> gaps() {
    return text().countMismatch().stream().toList();
  }

  @Override
  public boolean hasStoredRows() {
    return range.isCatalogue();
  }

  @Override
  public String describeStoredRows() {
    String sharp = "the rows with slack 0 and codim 2 or more that are not cones";
    return range.isCatalogue()
        ? "a row for each class"
        : range.hasAtlas() ? sharp : "no stored rows";
  }

  /** The file of a table, such as atlas. The families share it, and it has the column run. */
  public String file(String table) {
    return folder.resolve(table + ".parquet").toString();
  }
}
