package egx.results;

import egx.results.store.Checksum;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The description of a run.
 *
 * @param programVersion each release that worked on the run, separated by commas
 * @param units the work units of the whole plan, of which a shard has its share
 * @param totals null until the run is complete
 * @param files the checksums of the plan and, once complete, of the small tables and the units
 */
public record Manifest(
    int formatVersion,
    String programVersion,
    Parameters parameters,
    int units,
    boolean complete,
    @Nullable Totals totals,
    List<Checksum> files) {
  public static final int FORMAT_VERSION = 1;

  /** The manifest once this release has worked on the run too. */
  Manifest continuedBy(String version) {
    return List.of(programVersion.split(", ", -1)).contains(version)
        ? this
        : new Manifest(
            formatVersion,
            programVersion + ", " + version,
            parameters,
            units,
            complete,
            totals,
            files);
  }

  /** The work units of this run. */
  public List<Integer> ownUnits() {
    return IntStream.range(0, units).filter(parameters::owns).boxed().toList();
  }

  /** Equal for runs with one plan. */
  public String planSha256() {
    return files.get(0).sha256();
  }
}
