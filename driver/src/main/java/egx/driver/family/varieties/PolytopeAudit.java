package egx.driver.family.varieties;

import static egx.enumerate.varieties.PolytopeLedger.KEY;

import egx.driver.family.sweep.Sweep;
import egx.driver.io.Parallel;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.enumerate.varieties.PolytopeLedger;
import egx.enumerate.varieties.VarietyFamily;
import egx.enumerate.varieties.VarietyWalk;
import egx.math.lattice.Hashes;
import egx.results.run.Plan;
import egx.results.run.RunGroup;
import egx.results.run.UnitRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Two checks of the polytopes that a sweep by degree has listed. */
record PolytopeAudit(VarietyFamily family, RunGroup group) {
  /** Units are listed again until they hold this many polytopes times the N of --sample. */
  private static final int POLYTOPES_PER_SAMPLE = 100;

  /**
   * Compares the number of polytopes with the counts that Gabriele Balletti published with
   * Enumeration of lattice polytopes by their volume.
   */
  Check.Outcome compareWithPublished(int dim) {
    Map<Long, Long> listed = new HashMap<>();
    VarietySweep.counts(group.totals(), KEY)
        .forEach(own -> listed.put(own.volume(), own.polytopes()));
    // No polytope has more than dim + volume − 1 points, so up to here the filter leaves out none.
    long highest = Math.min(family.maxDegree(), family.maxGenerators() - dim + 1L);
    SortedMap<Long, Long> counts = published(dim).headMap(highest + 1);
    List<String> problems = new ArrayList<>();
    counts.forEach(
        (volume, count) -> {
          long found = listed.getOrDefault(volume, 0L);
          if (found != count) {
            String message = "the run lists %s of volume %d, but there are %,d";
            problems.add(Text.format(message, Text.count(found, "polytope"), volume, count));
          }
        });
    String all = Text.count(VarietySweep.polytopeCount(group.totals(), KEY), "polytope");
    if (counts.isEmpty()) {
      return Check.Outcome.of(problems, all + "; no count is published to compare them with");
    }
    long last = counts.lastKey();
    String source = dim == 2 ? ", one" : ", as many as Balletti counts";
    String rest = last == family.maxDegree() ? "" : "; above it there is no count to compare with";
    return Check.Outcome.of(problems, all + source + " for each volume up to " + last + rest);
  }

  /** The published number of polytopes for each volume. There is one segment of each volume. */
  private SortedMap<Long, Long> published(int dim) {
    SortedMap<Long, Long> counts = new TreeMap<>();
    LongStream.rangeClosed(1, dim == 2 ? family.maxDegree() : 0)
        .forEach(volume -> counts.put(volume, 1L));
    Resources.text("/egx/driver/family/varieties/polytope-counts.csv")
        .lines()
        .filter(line -> line.startsWith(dim - 1 + ","))
        .map(line -> line.split(",", -1))
        .forEach(row -> counts.put(Long.valueOf(row[1]), Long.valueOf(row[2])));
    return counts;
  }

  /**
   * Lists the polytopes of some work units again, and tests each automorphism as a map. Burnside's
   * counts under these automorphisms must equal the recorded ones (Remark 12.12).
   */
  Check.Outcome checkAutomorphisms(Check.Effort effort) throws IOException {
    List<UnitRecord> units = new ArrayList<>(group.units());
    Collections.shuffle(units, new Random(Hashes.mix(effort.seed(), 6)));
    Plan plan = group.runs().get(0).plan();
    List<UnitRecord> relisted = new ArrayList<>();
    long chosen = 0;
    long all = VarietySweep.polytopeCount(group.totals(), KEY);
    for (UnitRecord unit : units) {
      long own = VarietySweep.polytopeCount(unit.totals(), KEY);
      if (own > 0 && chosen < (long) POLYTOPES_PER_SAMPLE * effort.sample()) {
        chosen += own;
        relisted.add(unit);
      }
    }
    List<List<String>> problems =
        Parallel.map(relisted, unit -> relist(plan, unit), "units of polytopes", effort.console());
    String some =
        (chosen == all ? "all " : Text.number(chosen) + " of ") + Text.count(all, "polytope");
    return Check.Outcome.of(
        problems.stream().flatMap(List::stream).toList(),
        "those of " + some + " are affine maps, and give the recorded counts");
  }

  private List<String> relist(Plan plan, UnitRecord unit) {
    VarietyWalk polytopes = new VarietyWalk(family, Sweep.span(plan, unit.unit()));
    List<String> problems = new ArrayList<>();
    PolytopeLedger ledger = new PolytopeLedger();
    polytopes.forEachRange(
        range -> {
          if (!range.sets().isFirst()) {
            return;
          }
          if (!range.polytope().hasTrueAutomorphisms()) {
            problems.add(
                "a symmetry of the polytope " + range.polytope().label() + " is no affine map");
          }
          ledger.add(KEY, range.polytope().volume(), range.expected());
        });
    if (!ledger.counts(KEY).equals(VarietySweep.counts(unit.totals(), KEY))) {
      problems.add(
          "the polytopes of work unit " + unit.unit() + " give other counts than it recorded");
    }
    return problems;
  }
}
