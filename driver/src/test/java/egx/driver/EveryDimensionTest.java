package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.fault.Injection;
import egx.driver.fault.Sweeps;
import egx.driver.io.Resources;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.Span;
import egx.enumerate.fullsets.FullSetBranch;
import egx.enumerate.fullsets.FullSetForest;
import egx.enumerate.fullsets.RelationTargets;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.varieties.VarietyEnumeration;
import egx.enumerate.varieties.VarietyFamily;
import egx.enumerate.varieties.VarietyWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EveryDimensionTest {
  private static final String ROWS =
      "SELECT * EXCLUDE (run, variety, cone) FROM semigroups ORDER BY label";

  @TempDir Path folder;

  private static VarietyFamily family(Integer dim, int degree) {
    return Sweeps.varieties(dim, degree, false);
  }

  private Path sweep(String name, VarietyFamily family, long maxSlack, boolean pruned)
      throws IOException {
    Sweeps.write(folder.resolve(name), Sweeps.of(family, maxSlack, pruned));
    return folder.resolve(name);
  }

  @Test
  void theSummaryAndTheCountsAreAsExpected() throws IOException {
    Path run = sweep("run", family(null, 12), -1, false);
    assertThat(Cli.csv(run, "SELECT dim, degree, codim, reg, classes FROM summary ORDER BY ALL"))
        .isEqualTo(Resources.text("/expected/every-dimension.csv"));
    StringBuilder counts = new StringBuilder("degree,polytopes,varieties\n");
    for (JsonNode row : Cli.json(Cli.ok("count --max-degree 14 --json")).get(0).get("by_degree")) {
      counts.append(
          row.get("degree") + "," + row.get("polytopes") + "," + row.get("varieties") + "\n");
    }
    assertThat(counts).hasToString(Resources.text("/expected/every-dimension-counts.csv"));
  }

  @Test
  void bothForestsGiveTheSameRowsWithAndWithoutPruning() throws IOException {
    String rows = Cli.csv(sweep("simplices", new VarietyFamily(6, 7, 6, 12), 99, false), ROWS);
    assertThat(Cli.csv(sweep("full", family(6, 7), 99, false), ROWS))
        .isEqualTo(rows)
        .contains("v6-");
    VarietyFamily surfaces = new VarietyFamily(3, 15, 3, 17, null, true, null);
    assertThat(Cli.csv(sweep("pruned", surfaces, 1, true), ROWS))
        .isEqualTo(Cli.csv(sweep("surfaces", new VarietyFamily(3, 15, 3, 17), 1, false), ROWS));
  }

  @Test
  void shardsWithFiltersAndAConjectureServeEveryCommand() throws IOException {
    String family = "--max-degree 7 --min-generators 5 --max-codim 4";
    for (int shard = 0; shard < 2; shard++) {
      assertThat(
              Cli.ok(
                  "sweep "
                      + family
                      + " --properties --conjecture depth>0 --shard "
                      + shard
                      + "/2 --out",
                  folder.resolve("run/" + shard)))
          .doesNotContain("of any dimension");
    }
    Path run = folder.resolve("run");
    assertThat(Cli.ok("verify --sample 10", run))
        .contains("distinct varieties from 10 random walks");
    Cli.assertHasTheListedLabels(run, family);
    assertThat(
            Cli.csv(
                run,
                "SELECT bool_or(cone), min(dim + codim), max(codim), max(dim) FROM semigroups"))
        .endsWith("false,5,4,13\n");
    assertThat(Cli.ok("export --to m2 --where", "dim = 13", run)).contains("v13-");
    Cli.ok("report --out", folder.resolve("report.html"), run);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("of every dimension")
        .doesNotContain("Consequence");
  }

  @Test
  void onlyAWholeFamilyHasAConsequence() {
    String claim = "every projective toric variety of degree at most 4, of any dimension";
    assertThat(Cli.ok("sweep --max-degree 4 --out", folder.resolve("all"))).contains(claim);
    assertThat(Cli.ok("sweep --max-degree 4 --where normal --out", folder.resolve("some")))
        .doesNotContain(claim);
    assertThat(Cli.refusal("count --max-degree 1")).contains("between 2 and 31");
  }

  @Test
  void aDimensionFarAboveTheDegreeHasOnlyCones() {
    Cli.ok("sweep --dim 70 --max-degree 3 --out", folder);
    assertThat(
            Cli.csv(folder, "SELECT count(*), min(dim), bool_and(cone), max(reg) FROM semigroups"))
        .endsWith("11,70,true,2\n");
    assertThat(Cli.ok("verify --sample 3", folder)).doesNotContain("left out");
  }

  @Test
  void aRunOverTheForestOfSimplicesGoesOnWithIt() throws IOException {
    Path run = sweep("run", new VarietyFamily(6, 4, 6, 9), 0, false);
    assertThat(Cli.run("sweep --dim 6 --max-degree 4 --max-slack 0 --out", run).err())
        .contains("already complete");
  }

  /** Six lines of three points have 720 symmetries on their midpoints, and seven orbits. */
  @Test
  void aLargeGroupIsNotListed() {
    long[][] points = new long[18][7];
    for (int p = 0; p < points.length; p++) {
      points[p][p / 3] = 2;
      points[p][0] += 2 - p % 3;
      points[p][6] = p % 3;
    }
    VarietyFamily family = family(null, 12);
    LatticePolytope polytope = family.forest().polytopeAt(family.forest().paths(points).get(0));
    assertThat(polytope.hasManySymmetries()).isTrue();
    assertThat(polytope.count(1, 99)).isEqualTo(ClassCount.of(6, 63));
    assertThat(new VarietyEnumeration(family, 0, false, any -> false).locate(points)).hasSize(1);
  }

  /** Drops or doubles the children of rank 10 or more that have so many relations. */
  private static Injection fault(int copies, int codim) {
    return new Injection(
        FullSetBranch.class,
        "children",
        (branch, arguments, returned) ->
            ((List<?>) returned)
                .stream()
                    .flatMap(
                        child -> {
                          long[][] points = Injection.field(((Supplier<?>) child).get(), "points");
                          int rank = points[0].length + 1;
                          boolean hit = rank >= 10 && points.length - rank == codim;
                          return Collections.nCopies(hit ? copies : 1, child).stream();
                        })
                    .toList());
  }

  @ParameterizedTest
  @CsvSource({"0,1", "2,2"})
  void aSubtreeLostOrDoubledInHighDimensionIsCaughtTwice(int copies, int codim) throws IOException {
    try (Injection fault = fault(copies, codim)) {
      Sweeps.assertFails(sweep("run", family(null, 9), -1, false), 0, "totals", "is listed twice");
      try (Injection blind =
          new Injection(FullSetForest.class, "weight", (self, arguments, weight) -> 0L)) {
        Sweeps.assertFails(
            sweep("blind", family(null, 9), -1, false),
            0,
            "random sets",
            "the enumeration lists v1");
      }
    }
  }

  @Test
  void rightSidesOverlookedInOneSetAreCaughtByTheTwoCounts() throws IOException {
    AtomicBoolean first = new AtomicBoolean(true);
    VarietyFamily family = family(null, 9);
    assertThat(new VarietyWalk(family, Span.ALL).forEachRange(() -> {}, range -> {})).isZero();
    try (Injection fault =
        new Injection(
            RelationTargets.class,
            "listOrbits",
            (self, arguments, all) ->
                Injection.<long[][]>field(arguments[0], "points").length == 6
                        && ((List<?>) all).size() > 20
                        && first.getAndSet(false)
                    ? ((List<?>) all).subList(0, ((List<?>) all).size() / 2)
                    : all)) {
      assertThat(new VarietyWalk(family, Span.ALL).forEachRange(() -> {}, range -> {})).isNotZero();
    }
  }
}
