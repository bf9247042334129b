package egx.results.run;

import egx.results.legacy.RunFormat;
import egx.results.store.Checksum;
import egx.results.table.Layout;
import egx.results.table.ParquetTable;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The description of a run, as the file manifest.json has it.
 *
 * @param programVersion each release that worked on the run, separated by commas
 * @param programCommit each commit that worked on it; null if only builds that named none worked on
 *     it
 * @param units the work units of the whole plan, of which a shard has its share
 * @param totals null until the run is complete
 * @param files the checksums of the plan and, once complete, of the small tables and the units
 */
public record Manifest(
    int formatVersion,
    String programVersion,
    @Nullable String programCommit,
    Parameters parameters,
    Layout layout,
    int units,
    boolean complete,
    @Nullable Totals totals,
    List<Checksum> files) {
  /** A build of egx, with its commit in git, or with a word that says why it has none. */
  public record Build(String version, String commit) {}

  public ParquetTable<SemigroupRow> table() {
    return ParquetTable.semigroups(layout);
  }

  /** What a run of this format version contains. */
  public RunFormat format() {
    return new RunFormat(formatVersion);
  }

  /** Whether the complete run has this file of {@link Run#SMALL_FILES}. */
  boolean has(String file) {
    return switch (file) {
      case Run.COUNTS, Run.AUDIT -> format().hasAudit();
      case Run.INTERVALS -> parameters.pruned();
      case Run.DISTRIBUTION -> layout.distribution() != null;
      default -> true;
    };
  }

  /** The manifest once this build has worked on the run too. The format stays as it is. */
  Manifest continuedBy(Build build) {
    String versions = joined(programVersion, build.version());
    String commits = joined(Objects.requireNonNullElse(programCommit, "unknown"), build.commit());
    return new Manifest(
        formatVersion, versions, commits, parameters, layout, units, complete, totals, files);
  }

  private static String joined(String list, String entry) {
    return List.of(list.split(", ", -1)).contains(entry) ? list : list + ", " + entry;
  }

  Manifest completed(Totals sums, List<Checksum> all) {
    return new Manifest(
        formatVersion, programVersion, programCommit, parameters, layout, units, true, sums, all);
  }

  /** The work units of the plan that belong to this shard. */
  public List<Integer> ownUnits() {
    return IntStream.range(0, units).filter(parameters::owns).boxed().toList();
  }

  /** The checksum of the plan. Shards combine only if they agree in it. */
  public String planSha256() {
    return files.get(0).sha256();
  }
}
