package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.fault.Sweeps;
import egx.driver.io.ExitCode;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.pointsets.SubsetEnumeration;
import egx.enumerate.pointsets.SubsetFamily;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrunedSweepTest {
  @TempDir Path folder;

  private static String rows(Path run, long maxSlack) {
    return Cli.csv(
        run,
        "SELECT * EXCLUDE (run, variety, cone) FROM semigroups WHERE slack <= "
            + maxSlack
            + " ORDER BY label");
  }

  private Path sweep(SubsetFamily family, long maxSlack, boolean pruned) throws IOException {
    Path run = folder.resolve(maxSlack + "-" + pruned);
    Sweeps.write(run, Sweeps.of(family, maxSlack, pruned));
    return run;
  }

  @ParameterizedTest
  @CsvSource({"2,18,0 1 2", "3,5,0 2", "4,3,1", "6,2,0"})
  void storesTheRowsOfTheExhaustiveSweep(int d, int alpha, String slacks) throws IOException {
    Path exhaustive = sweep(SubsetFamily.whole(d, alpha), 2, false);
    for (long maxSlack : Arrays.stream(slacks.split(" ")).mapToLong(Long::parseLong).toArray()) {
      assertThat(rows(sweep(SubsetFamily.whole(d, alpha), maxSlack, true), 99))
          .isEqualTo(rows(exhaustive, maxSlack));
    }
  }

  @Test
  void worksInShardsWithFiltersAndPropertiesAndNeverMixesWithExhaustiveShards() {
    String sweep =
        "sweep -d 3 --alpha 5 --min-generators 14 --max-codim 17 --properties --max-slack 5";
    Cli.ok(sweep + " --out", folder.resolve("whole"));
    Path shards = folder.resolve("shards");
    assertThat(Cli.ok(sweep + " --prune --shard 0/2 --out", shards.resolve("0")))
        .contains("pruned above slack 5, shard 0/2")
        .doesNotContain("classes covered");
    Cli.ok(sweep + " --shard 1/2 --out", shards.resolve("plain"));
    Cli mixed = Cli.run("verify --sample 0", shards);
    assertThat(mixed.status()).isEqualTo(ExitCode.FAILED);
    assertThat(mixed.out()).contains("lacks shard 0/2", "lacks shard 1/2");
    assertThat(Cli.refusal(sweep + " --prune --shard 1/2 --out", shards.resolve("plain")))
        .contains("pruned is false there and true here");
    assertThat(shards.resolve("plain").toFile().renameTo(folder.resolve("away").toFile())).isTrue();
    Cli.ok(sweep + " --prune --shard 1/2 --out", shards.resolve("1"));
    assertThat(rows(shards, 99)).isEqualTo(rows(folder.resolve("whole"), 5));
    assertThat(Cli.ok("verify --sample 20", shards))
        .contains("make up the family", "keep to their bounds")
        .doesNotContain("ok: 0 sets settled");
  }

  @Test
  void everyOutputSaysThatOnlyTheStoredClassesAreCounted() throws IOException {
    Path run = folder.resolve("run");
    assertThat(Cli.ok("sweep -d 3 --alpha 5 --prune --out", run))
        .contains(
            "351,615", "by the bound", "one by one", "summary counts only these", "every field")
        .doesNotContain("highest reg");
    Cli family =
        Cli.run(
            "query --format csv",
            run,
            "SELECT pruned, classes, highest_reg, settled_sets::BIGINT + computed_sets AS sets,"
                + " (SELECT sum(classes) FROM summary) AS counted FROM families");
    assertThat(family.out()).endsWith("true,2238,,2097151,2238\n");
    assertThat(family.err()).contains("is pruned");
    Cli.ok("report --out", folder.resolve("report.html"), run);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("The figures show only the 2,238 classes with slack at most 0");
  }

  @Test
  void belowSlackZeroItClaimsNothingAboutTheSharpClasses() {
    assertThat(Cli.ok("sweep -d 3 --alpha 4 --prune --max-slack -5 --out", folder))
        .contains("pruned above slack -1", "holds.", "every field")
        .doesNotContain("attain the bound");
    assertThat(Cli.csv(folder, "SELECT sharp, classes FROM families")).endsWith("\n,0\n");
    Cli.ok("verify", folder);
  }

  @Test
  void refusesByItsForecastAndNotByTheNumberOfClasses() {
    assertThat(Cli.refusal("sweep -d 3 --alpha 10 --dry-run")).contains("too many", "--prune");
    assertThat(Cli.refusal("sweep -d 3 --alpha 40 --prune --out", folder.resolve("run")))
        .contains("forecast");
    assertThat(folder).isEmptyDirectory();
    SubsetEnumeration pruned = new SubsetEnumeration(SubsetFamily.whole(3, 10), 0, true);
    assertThat(pruned.roughSeconds(ProgressListener.NONE) / 3600).isBetween(1.0, 1e4);
    Sweeps.of(SubsetFamily.whole(3, 10), 0, true).requireFeasible(false, ProgressListener.NONE);
  }
}
