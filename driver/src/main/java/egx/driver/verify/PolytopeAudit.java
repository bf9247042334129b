package egx.driver.verify;

import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.run.Scope;
import egx.driver.run.VarietyJob;
import egx.enumerate.varieties.Varieties;
import egx.results.RunGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Compares the polytopes that a sweep by degree has listed with the counts that Gabriele Balletti
 * published with Enumeration of lattice polytopes by their volume.
 */
final class PolytopeAudit {
  private final Varieties family;
  private final long polytopes;
  private final List<String> problems = new ArrayList<>();
  private long compared;

  PolytopeAudit(RunGroup group) {
    family = VarietyJob.family(Objects.requireNonNull(group.parameters().byDegree()));
    polytopes = Scope.polytopes(group.totals());
    Map<Long, Long> listed = new HashMap<>();
    group.totals().listed().forEach(count -> listed.put(count.volume(), count.polytopes()));
    published()
        .forEach(
            (volume, count) -> {
              if (volume <= family.maxDegree() && family.hasAllPolytopes(volume)) {
                compared = volume;
                long found = listed.getOrDefault(volume, 0L);
                if (found != count) {
                  problems.add(
                      "the run lists "
                          + Text.count(found, "polytope", "polytopes")
                          + " of volume "
                          + volume
                          + ", but there are "
                          + Text.number(count));
                }
              }
            });
  }

  /** By volume. There is one segment of each. */
  private SortedMap<Long, Long> published() {
    SortedMap<Long, Long> counts = new TreeMap<>();
    LongStream.rangeClosed(1, family.dim() == 2 ? family.maxDegree() : 0)
        .forEach(volume -> counts.put(volume, 1L));
    Resources.text("/egx/driver/verify/polytope-counts.csv")
        .lines()
        .filter(line -> line.startsWith(family.dim() - 1 + ","))
        .map(line -> line.split(",", -1))
        .forEach(row -> counts.put(Long.valueOf(row[1]), Long.valueOf(row[2])));
    return counts;
  }

  List<String> problems() {
    return problems;
  }

  String describe() {
    String all = Text.count(polytopes, "polytope", "polytopes");
    if (compared == 0) {
      return all + "; no count is published to compare them with";
    }
    return all
        + (family.dim() == 2 ? ", one" : ", as many as Balletti counts")
        + " for each volume up to "
        + compared
        + (compared == family.maxDegree() ? "" : "; above it there is no count to compare with");
  }
}
