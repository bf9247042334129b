package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.driver.query.DuckDbEngine;
import egx.driver.query.SqlEngine;
import egx.enumerate.core.ClassCount;
import egx.enumerate.pointsets.Burnside;
import egx.enumerate.pointsets.SubsetFamily;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedDataTest {
  static final Path DATA = Cli.ROOT.resolve("notebooks/data");
  private static final SqlEngine ENGINE = new DuckDbEngine(() -> {});

  static List<String> families() throws IOException {
    return named("d\\d+a\\d+");
  }

  static List<String> prunedFamilies() throws IOException {
    return named("d\\d+a\\d+-pruned");
  }

  static List<String> byDegree() throws IOException {
    return named("dim\\d+(-pruned)?");
  }

  private static List<String> named(String pattern) throws IOException {
    return new LocalStore(DATA)
        .list("").stream()
            .filter(name -> name.startsWith("manifest-"))
            .map(name -> name.replaceAll("manifest-|\\.json", ""))
            .filter(name -> name.matches(pattern))
            .toList();
  }

  @ParameterizedTest
  @MethodSource("families")
  void theTotalsEqualBurnsidesAndThoseOfACompleteManifest(String name) throws IOException {
    ClassCount count = count(name);
    List<long[]> rows = rows(name);
    JsonNode manifest = manifests(name).get(0);
    assertThat(manifest.get("complete").asBoolean()).isTrue();
    assertThat(rows.stream().mapToLong(row -> row[4]).sum())
        .isEqualTo(count.classes().longValueExact())
        .isEqualTo(manifest.at("/totals/classes").asLong());
    assertThat(rows.stream().mapToLong(row -> row[5]).sum())
        .isEqualTo(count.sets().longValueExact())
        .isEqualTo(manifest.at("/totals/sets").asLong());
    assertThat(rows.stream().filter(row -> row[1] - row[2] < row[3]).mapToLong(row -> row[4]).sum())
        .isEqualTo(manifest.at("/totals/counterexamples").asLong());
  }

  @Test
  void theHuntsOfEachCellOfTheAtlasCoverDegree30To200() throws IOException {
    Map<String, BitSet> degrees = new TreeMap<>();
    for (long[] hunt :
        numbers("SELECT dim, codim, min_degree, max_degree FROM " + table("hunts"))) {
      degrees
          .computeIfAbsent(hunt[0] + " " + hunt[1], cell -> new BitSet())
          .set((int) hunt[2], (int) hunt[3] + 1);
    }
    BitSet stated = new BitSet();
    stated.set(30, 201);
    assertThat(degrees.values()).hasSize(40).containsOnly(stated);
  }

  @Test
  void theAtlasShowsTheLeastSlackOfThePublishedHuntsAndTheirLabelsHaveIt() throws IOException {
    Map<String, Integer> least = new TreeMap<>();
    numbers("SELECT dim, codim, min(slack) FROM " + table("hunts") + " GROUP BY ALL")
        .forEach(cell -> least.put(cell[0] + " " + cell[1], (int) cell[2]));
    Map<String, Integer> shown = new TreeMap<>();
    for (String line : Files.readAllLines(Cli.ROOT.resolve("docs/results/atlas.md"))) {
      String[] cells = line.split(" *\\| *");
      if (cells.length == 7 && cells[6].startsWith("`v")) {
        shown.put(cells[1] + " " + cells[2], Integer.valueOf(cells[3]));
        assertThat(
                Cli.ok("analyze --json --only degree,reg,cone,on_lines", cells[6].replace("`", "")))
            .contains(
                "\"dim\":" + cells[1] + ",",
                "\"codim\":" + cells[2] + ",",
                "\"slack\":" + cells[3] + ",",
                "\"degree\":" + cells[4] + ",",
                "\"cone\":false",
                "\"on_lines\":false");
      }
    }
    assertThat(shown).hasSize(40).isEqualTo(least);
  }

  @ParameterizedTest
  @MethodSource("prunedFamilies")
  void aPrunedFamilyCoversEverySetAndItsSummaryHoldsThoseThatWereKept(String name)
      throws IOException {
    BigInteger covered = BigInteger.ZERO;
    long kept = 0;
    for (JsonNode shard : manifests(name)) {
      assertThat(shard.get("complete").asBoolean()).isTrue();
      JsonNode pruning = shard.at("/totals/pruning");
      assertThat(pruning.get("undecided_sets").asLong()).isZero();
      covered =
          covered
              .add(pruning.get("settled_sets").bigIntegerValue())
              .add(pruning.get("computed_sets").bigIntegerValue());
      kept += pruning.get("kept_sets").asLong();
    }
    assertThat(covered).isEqualTo(count(name).sets());
    assertThat(rows(name).stream().mapToLong(row -> row[5]).sum()).isEqualTo(kept);
    assertThat(rows(name)).allMatch(row -> row[1] - row[2] == row[3]);
  }

  @ParameterizedTest
  @MethodSource("byDegree")
  void eachDegreeHasTheVarietiesThatItsPolytopesMustHaveAndTheAtlasCountsTheSharpOnes(String name)
      throws IOException {
    Map<Long, Long> due = due(name);
    if (!name.endsWith("-pruned")) {
      assertThat(sums(name, row -> true)).isEqualTo(due);
    } else {
      assertThat(rows(name))
          .containsAll(
              rows(name.replace("-pruned", "")).stream()
                  .filter(row -> row[1] - row[2] == row[3])
                  .toList());
    }
    assertThat(rows(name)).allMatch(row -> row[1] - row[2] >= row[3]);

    // The cones are the varieties of one dimension less, as far as those are published.
    int dim = Integer.parseInt(name.replaceAll("\\D", ""));
    Predicate<long[]> listed = row -> row[2] > 1 && row[1] - row[2] == row[3];
    String below = "dim" + (dim - 1);
    String farthest = byDegree().contains(below + "-pruned") ? below + "-pruned" : below;
    Map<Long, Long> cones = dim == 2 ? Map.of() : sums(farthest, listed);
    long reach = dim == 2 ? Long.MAX_VALUE : Collections.max(cones.keySet());
    Map<Long, Long> found = new TreeMap<>(cones);
    atlasByDegree(name).forEach((degree, count) -> found.merge(degree, count, Long::sum));
    assertThat(found).containsAllEntriesOf(sums(name, listed.and(row -> row[1] <= reach)));
  }

  /**
   * The two forests find their polytopes by different routes. A sweep by --dim has the cones over
   * all lower dimensions too, and the linear space.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void everyDimensionAgreesCellByCellWithTheSweepOfOne(int dim) throws IOException {
    JsonNode own = manifests("dim" + dim).get(0).get("parameters");
    assertThat(own.toString()).doesNotContain("full_sets");
    long reach =
        Math.min(
            own.findValue("max_degree").asLong(),
            manifests("every-dimension").get(0).findValue("max_degree").asLong());
    assertThat(cells("every-dimension", row -> row[0] <= dim && row[1] <= reach))
        .hasSizeGreaterThan(300)
        .isEqualTo(cells("dim" + dim, row -> row[1] > 1 && row[1] <= reach));
  }

  @Test
  void everyDimensionIsWholeAndItsAtlasCountsTheSharpOnes() throws IOException {
    String name = "every-dimension";
    assertThat(sums(name, row -> true)).isEqualTo(due(name));
    assertThat(rows(name)).allMatch(row -> row[1] - row[2] >= row[3]);
    assertThat(atlasByDegree(name))
        .isEqualTo(sums(name, row -> row[2] > 1 && row[1] - row[2] == row[3]));
  }

  @Test
  void theCatalogueIsTheStartOfEveryDimension() throws IOException {
    assertThat(rows("small"))
        .containsExactlyElementsOf(
            rows("every-dimension").stream().filter(row -> row[1] <= 14).toList());
    String sql =
        "SELECT degree, slack, sum(classes) AS varieties FROM distribution GROUP BY ALL ORDER BY"
            + " ALL";
    assertThat(Cli.ROOT.resolve("checker/src/test/resources/varieties-by-slack.csv"))
        .hasContent(Cli.csv("published/small", sql));
  }

  @Test
  void theRecordOfTheSecondProofCountsThePolytopesAndVarietiesOfTheSweep() throws IOException {
    List<String> record = Files.readAllLines(Cli.ROOT.resolve("docs/results/second-proof.txt"));
    List<String> counted =
        record.stream()
            .filter(line -> line.matches(" *\\d+ .*"))
            .map(line -> line.strip().replaceAll("^(\\d+) +(\\d+) +(\\d+).*", "$1,$2,$3"))
            .toList();
    String sql =
        "SELECT degree, polytopes, varieties FROM polytopes ORDER BY degree LIMIT "
            + counted.size();
    assertThat(Cli.csv("published/every-dimension", sql).lines().skip(1))
        .containsExactlyElementsOf(counted);
    assertThat(record.get(record.size() - 1))
        .startsWith("Proved")
        .contains("every projective toric variety of degree at most " + (counted.size() + 1));
  }

  @Test
  void allTablesAreParquetAndTakeLessThan30Megabytes() throws IOException {
    List<String> names = new LocalStore(DATA).list("");
    assertThat(names).allMatch(name -> name.matches("SHA256SUMS|.*\\.(parquet|json)"));
    assertThat(names.stream().mapToLong(name -> DATA.resolve(name).toFile().length()).sum())
        .isLessThan(30_000_000);
  }

  private static Map<Long, Long> atlasByDegree(String name) {
    String sql = "SELECT degree, count(*) FROM %s WHERE run = '%s' GROUP BY degree";
    return numbers(sql.formatted(table("atlas"), name)).stream()
        .collect(Collectors.toMap(row -> row[0], row -> row[1]));
  }

  private static String table(String name) {
    return ENGINE.parquet(List.of(DATA.resolve(name + ".parquet").toString()));
  }

  private static List<long[]> numbers(String sql) {
    return ENGINE.rows(sql).stream()
        .map(row -> row.stream().mapToLong(cell -> ((Number) cell).longValue()).toArray())
        .toList();
  }

  /** By degree, the varieties that the polytopes of complete shards must have. */
  private static Map<Long, Long> due(String name) throws IOException {
    Map<Long, Long> due = new TreeMap<>();
    for (JsonNode shard : manifests(name)) {
      assertThat(shard.get("complete").asBoolean()).isTrue();
      assertThat(shard.at("/totals/undecided_classes").asLong(-1)).isZero();
      shard
          .at("/totals/polytopes")
          .forEach(
              count ->
                  due.merge(
                      count.get("volume").asLong(), count.get("varieties").asLong(), Long::sum));
    }
    return due;
  }

  /** The varieties and their sets, by degree, codim and reg. */
  private static Map<List<Long>, List<Long>> cells(String name, Predicate<long[]> which)
      throws IOException {
    return rows(name).stream()
        .filter(which)
        .collect(
            Collectors.toMap(
                row -> List.of(row[1], row[2], row[3]),
                row -> List.of(row[4], row[5]),
                (a, b) -> List.of(a.get(0) + b.get(0), a.get(1) + b.get(1))));
  }

  /** The varieties of some rows, by degree. */
  private static Map<Long, Long> sums(String name, Predicate<long[]> which) throws IOException {
    return rows(name).stream()
        .filter(which)
        .collect(Collectors.toMap(row -> row[1], row -> row[4], Long::sum));
  }

  private static ClassCount count(String name) {
    String[] parts = name.split("[da-]");
    return Burnside.count(
        SubsetFamily.whole(Integer.parseInt(parts[1]), Integer.parseInt(parts[2])));
  }

  private static List<long[]> rows(String name) throws IOException {
    String sql = "SELECT dim, degree, codim, reg, sum(classes), sum(sets) FROM %s WHERE run = '%s'";
    return numbers(sql.formatted(table("summary"), name) + " GROUP BY ALL ORDER BY ALL");
  }

  private static List<JsonNode> manifests(String name) throws IOException {
    return Cli.json(Files.readString(DATA.resolve("manifest-" + name + ".json")));
  }

  @ParameterizedTest
  @CsvSource({"2,18", "6,2"})
  void smallFamiliesBeyondThePaperAreRecomputed(int d, int alpha, @TempDir Path folder)
      throws IOException {
    Cli.ok("sweep --max-slack 0 -d " + d + " --alpha " + alpha + " --out", folder);
    assertThat(Cli.csv(folder, Cli.SUMMARY))
        .isEqualTo(Cli.csv("published/d" + d + "a" + alpha, Cli.SUMMARY));
  }
}
