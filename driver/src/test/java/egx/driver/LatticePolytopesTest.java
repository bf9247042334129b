package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.family.Families;
import egx.driver.family.varieties.VarietySweep;
import egx.driver.fault.Injection;
import egx.driver.fault.Sweeps;
import egx.driver.io.Resources;
import egx.driver.published.Published;
import egx.enumerate.fullsets.FullSetBranch;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.polytopes.VertexAugmentation;
import egx.enumerate.varieties.VarietyFamily;
import egx.math.lattice.Vectors;
import egx.math.polytope.LatticePoints;
import egx.results.run.Parameters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option --lattice-polytopes of sweep, count, list and hunt. */
class LatticePolytopesTest {
  private static final String LABELS = "SELECT label, reg FROM semigroups ORDER BY label";

  @TempDir Path folder;

  private static VarietyFamily varieties(Integer dim, int degree) {
    return Sweeps.varieties(dim, degree, false);
  }

  private Path sweep(String name, VarietyFamily family, String where) throws IOException {
    Parameters parameters =
        new Parameters(
            VarietySweep.spec(family),
            0,
            List.of(),
            99L,
            false,
            600_000,
            0,
            1,
            where,
            null,
            null,
            null);
    Sweeps.write(folder.resolve(name), Families.REGISTRY.subject(parameters));
    return folder.resolve(name);
  }

  @Test
  void thereIsOneVarietyForEachFullSet() throws IOException {
    JsonNode count = Cli.json(Cli.ok("count --max-degree 10 --lattice-polytopes --json")).get(0);
    assertThat(count.get("by_degree")).hasSize(9);
    for (JsonNode row : count.get("by_degree")) {
      assertThat(Resources.text("/expected/every-dimension-counts.csv"))
          .contains("\n" + row.get("degree") + "," + row.get("varieties") + ",");
    }
    assertThat(Cli.ok("list --dim 2 --max-degree 100 --lattice-polytopes")).hasLineCount(100);
    assertThat(Cli.ok("list --max-degree 3 --max-codim 1 --lattice-polytopes")).hasLineCount(5);
  }

  /** The last conditions are decided, wholly or in part, by the shape of a polytope. */
  @ParameterizedTest
  @CsvSource({
    "4,6,true",
    ",6,smooth",
    "3,8,NOT smooth AND rays = 4",
    "6,4,simplicial OR lattice_points + codim < 9 OR reg > 2"
  })
  void theRowsAreThoseOfTheFullVarieties(Integer dim, int degree, String where) throws IOException {
    VarietyFamily all = varieties(dim, degree);
    Path polytopes = sweep("polytopes", Sweeps.varieties(all.dim(), all.maxDegree(), true), where);
    assertThat(Cli.csv(polytopes, LABELS))
        .hasSizeGreaterThan(200)
        .isEqualTo(Cli.csv(sweep("all", all, "full AND (" + where + ")"), LABELS));
    assertThat(
            Cli.csv(
                polytopes,
                "SELECT classes + excluded = covered AND covered = (SELECT sum(varieties::INT) FROM"
                    + " polytopes) AS whole FROM families"))
        .isEqualTo("whole\ntrue\n");
  }

  @Test
  void shardsVerifyAndNeverPassForAllVarieties() throws IOException {
    String oda = "sweep --max-degree 7 --lattice-polytopes --where smooth --conjecture idp --shard";
    assertThat(Cli.ok(oda, "0/2", "--out", folder.resolve("run/0")))
        .contains("spanning lattice polytopes", "the conjecture holds", "omit a lattice point");
    Cli.ok(oda, "1/2", "--out", folder.resolve("run/1"));
    Path run = folder.resolve("run");
    assertThat(Cli.ok("verify --sample 10", run))
        .contains("one for each spanning polytope", "computed and excluded varieties")
        .contains("excluded by their shape are not in this sample");
    assertThat(Cli.run("query", run, "SELECT 1").err())
        .contains("all lattice points of their hull");
    Cli.ok("report", run, "--out", folder.resolve("report.html"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("other varieties are left out", "(one for each spanning polytope)")
        .doesNotContain("Burnside");

    Path data = Files.createDirectory(folder.resolve("data"));
    Files.copy(run.resolve("0/manifest.json"), data.resolve("manifest-every-dimension.json"));
    assertThat(Published.namedBy(data.toString())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sweep --dry-run --max-degree 5 --prune,leave it out",
    "count -d 3 --alpha 4,'polytopes, which have no -d or --alpha'",
    "list --max-degree 5 --within v2-0-1-2,which have no --max-degree or --lattice-polytopes",
    "count --dim 3,--max-degree is missing",
    "list --dim 3 --max-degree 151,too many polytopes"
  })
  void whatMakesNoSenseIsRefused(String command, String words) {
    assertThat(Cli.refusal(command + " --lattice-polytopes")).contains(words);
  }

  private static Injection lostChild(Class<?> parent) {
    return new Injection(
        parent,
        "children",
        (self, arguments, all) ->
            ((List<?>) all).size() == 2 ? ((List<?>) all).subList(0, 1) : all);
  }

  @Test
  void aLostPolytopeIsCaughtInBothForests() throws IOException {
    try (Injection lost = lostChild(FullSetBranch.class)) {
      Path run = sweep("full", Sweeps.varieties(null, 6, true), null);
      Sweeps.assertFails(run, 0, "totals", "one is missing");
    }
    try (Injection lost = lostChild(VertexAugmentation.class)) {
      Path run = sweep("all", Sweeps.varieties(3, 8, true), null);
      Sweeps.assertFails(run, 0, "polytopes", "but there are");
      Sweeps.assertFails(run, 0, "random sets", " 0 times");
    }
  }

  @Test
  void aSmoothPolytopeThatIsPassedOverIsCaught() throws IOException {
    try (Injection wrong =
        new Injection(LatticePolytope.class, "isSimple", (self, arguments, simple) -> false)) {
      Path run = sweep("run", Sweeps.varieties(3, 6, true), "smooth");
      Sweeps.assertFails(run, 0, "random sets", "which the counts of work unit");
    }
  }

  @Test
  void aHuntClimbsAmongPolytopesAndStoresNothingElse() throws IOException {
    String hunt = "hunt --lattice-polytopes --min-degree 20 --max-degree 30 --chains 1 --steps 200";
    Path run = folder.resolve("hunt");
    assertThat(
            Cli.ok(
                hunt + " --from {{0,0,1},{0,1,1},{1,0,1},{2,2,1},{3,0,1}} --columns full --out",
                run))
        .contains("among lattice polytopes");
    assertThat(Cli.csv(run, "SELECT count(*) AS n, bool_and(s.full) AS filled FROM semigroups s"))
        .isEqualTo("n,filled\n5,true\n");

    try (Injection unfilled =
        new Injection(
            LatticePoints.class,
            "inHull",
            (self, arguments, filled) -> Vectors.lifted((long[][]) arguments[0]))) {
      Cli.ok(hunt + " --dim 3 --minimize codim --out", folder.resolve("holed"));
    }
    Sweeps.assertFails(folder.resolve("holed"), 0, "recomputed", "omits a lattice point");
  }
}
