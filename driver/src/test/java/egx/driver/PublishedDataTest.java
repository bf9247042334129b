package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.enumerate.Burnside;
import egx.enumerate.Family;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedDataTest {
  static final Path DATA = Cli.ROOT.resolve("notebooks/data");

  static List<String> families() throws IOException {
    return new LocalStore(DATA)
        .list("").stream()
            .filter(name -> name.startsWith("summary-"))
            .map(name -> name.replaceAll("summary-|\\.csv", ""))
            .toList();
  }

  @ParameterizedTest
  @MethodSource("families")
  void theTotalsEqualBurnsidesAndThoseOfACompleteManifest(String name) throws IOException {
    String[] parts = name.split("[da]");
    Burnside.Count count =
        Burnside.count(Family.whole(Integer.parseInt(parts[1]), Integer.parseInt(parts[2])));
    List<long[]> rows =
        Files.readAllLines(DATA.resolve("summary-" + name + ".csv")).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToLong(Long::parseLong).toArray())
            .toList();
    JsonNode manifest =
        Cli.json(Files.readString(DATA.resolve("manifest-" + name + ".json"))).get(0);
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

  @ParameterizedTest
  @CsvSource({"2,18", "6,2"})
  void smallFamiliesBeyondThePaperAreRecomputed(int d, int alpha, @TempDir Path folder)
      throws IOException {
    Cli.ok("sweep --max-slack 0 -d " + d + " --alpha " + alpha + " --out", folder);
    assertThat(Cli.csv(folder, Cli.SUMMARY))
        .isEqualTo(Files.readString(DATA.resolve("summary-d" + d + "a" + alpha + ".csv")));
  }
}
