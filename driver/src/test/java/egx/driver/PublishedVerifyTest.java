package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verifies the published results, and copies of them with one fault each. */
class PublishedVerifyTest {
  @TempDir Path copy;

  @Test
  void everyPublishedFamilyPasses() {
    String lines = Cli.ok("verify published --sample 0");
    assertThat(lines)
        .contains("small: ", "every-dimension: ", "d3a9-pruned: ")
        .endsWith("No check failed in the 59 families.\n");
    assertThat(Cli.ok("verify published/small --sample 3"))
        .contains("3 rows, with every column", "those up to degree 9 give the same again");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "d3a3;summary;* REPLACE (classes + (degree = 9 AND codim = 7)::INT AS classes);totals;in"
            + " the summary, but",
        "d3a3;audit;* REPLACE (reg + 100 AS reg);tables;the summary does not count the audited",
        "d3a3;audit;* REPLACE (NOT normal AS normal);audit;normal is stored as",
        "d3a3;checksums;* REPLACE (reverse(checksum) AS checksum);polytopes;but the list",
        "dim2;atlas;* REPLACE (if(label = 'v2-0-1-3-4', 'v2-0-1-2-3-4', label) AS label, if(label ="
            + " 'v2-0-1-3-4', 3, codim) AS codim);tables;the stored rows differ",
        "dim2;atlas;* REPLACE (label || '-y' AS label);recomputed;is stored as",
        "d3a3;summary;* REPLACE (reg + (degree = 9 AND codim = 7)::INT * 9 AS reg);totals;in the"
            + " summary, but",
        "dim2;checksums;* REPLACE (polytopes + 1 AS polytopes);polytopes;the manifest counts",
        "small;small;* REPLACE (width + 1 AS width);recomputed;width is stored as"
      })
  void aFaultInATableIsCaughtEvenWithFreshChecksums(
      String family, String table, String change, String check, String cause)
      throws IOException, SQLException {
    copy(family, table, change);
    Cli verdict = Cli.run("verify --sample 2", copy);
    assertThat(verdict.status()).isEqualTo(1);
    assertThat(verdict.out().lines())
        .anyMatch(line -> line.matches(" *" + check + " +FAILED: .*" + cause + ".*"));
  }

  @Test
  void anAlteredOrAMissingFileIsNamed() throws IOException, SQLException {
    copy("d3a3", "", "");
    assertThat(Cli.ok("verify", copy)).contains("all give the same again");
    Files.writeString(copy.resolve("summary.parquet"), "x", StandardOpenOption.APPEND);
    Files.delete(copy.resolve("audit.parquet"));
    assertThat(Cli.run("verify", copy).out())
        .contains("summary.parquet was altered", "audit.parquet is missing");
    Cli query = Cli.run("query", copy, "SELECT count(*) FROM summary");
    assertThat(query.status()).isEqualTo(1);
    assertThat(query.err()).contains("summary.parquet was altered");
  }

  @Test
  void aQueryReadsOneFolderOfPublishedResults() throws IOException, SQLException {
    copy("d3a3", "", "");
    assertThat(Cli.refusal("query published/d3a2 --also", copy)).contains("read one at a time");
    assertThat(Cli.ok("query published/d3a2 --also", PublishedDataTest.DATA)).contains("d3a3");
  }

  @Test
  void aRecordedCounterexampleAndALostFamilyFail() throws IOException, SQLException {
    copy("d3a3", "summary", "* REPLACE (if(degree = 9, 'd3a4', run) AS run)");
    assertThat(Cli.run("verify", copy).out()).contains("FAILED: the summary has rows of [d3a4]");
    Path manifest = copy.resolve("manifest-d3a3.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replace("\"counterexamples\" : 0", "\"counterexamples\" : 1"));
    listChecksums();
    assertThat(Cli.run("verify", copy).out()).contains("FAILED: the bound is not proved");
  }

  /** Copies one family, with a change to one table, and lists the checksums. */
  private void copy(String family, String changed, String change) throws IOException, SQLException {
    String manifest = "manifest-" + family + ".json";
    Files.copy(PublishedDataTest.DATA.resolve(manifest), copy.resolve(manifest));
    try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duckDb.createStatement()) {
      for (String table : List.of("summary", "atlas", "audit", "checksums", "small")) {
        String file = table + ".parquet";
        statement.execute(
            "COPY (SELECT %s FROM '%s' WHERE run = '%s') TO '%s'"
                .formatted(
                    table.equals(changed) ? change : "*",
                    PublishedDataTest.DATA.resolve(file),
                    family,
                    copy.resolve(file)));
      }
    }
    listChecksums();
  }

  private void listChecksums() throws IOException {
    Files.deleteIfExists(copy.resolve("SHA256SUMS"));
    LocalStore store = new LocalStore(copy);
    StringBuilder sums = new StringBuilder();
    for (String name : store.list("")) {
      sums.append(Checksum.of(store, name).sha256()).append("  ").append(name).append('\n');
    }
    Files.writeString(copy.resolve("SHA256SUMS"), sums);
  }
}
