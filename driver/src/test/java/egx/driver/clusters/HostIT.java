package egx.driver.clusters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import egx.driver.Cli;
import egx.driver.Processes;
import egx.driver.io.ExitCode;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher on hosts that lack something. A user namespace stands in for a container. */
class HostIT {
  private static final String SWEEP = "sweep -d 3 --alpha 4 --out run";
  private static final String COUNT = "SELECT count(*) AS n FROM semigroups";

  @TempDir Path folder;
  private Processes processes;

  @BeforeEach
  void open() {
    processes = new Processes(folder);
  }

  @AfterEach
  void close() {
    processes.close();
  }

  private void assertSweepsAndQueries(List<String> wrapper, Map<String, String> environment)
      throws Exception {
    assertThat(processes.ok(processes.egx(wrapper, environment, SWEEP)).lines())
        .filteredOn(line -> !line.startsWith("egx: "))
        .hasSize(8);
    assertThat(Cli.csv(folder.resolve("run"), Cli.SUMMARY)).isEqualTo(Cli.expectedSummary("d3a4"));
    for (String query :
        List.of("query run --format csv", "query run --format csv --master local")) {
      assertThat(processes.ok(processes.egx(wrapper, environment, query, COUNT)))
          .isEqualTo("n\n5727\n");
    }
  }

  @Test
  void aUserNeedsNoNameAndNoHome() throws Exception {
    assertSweepsAndQueries(
        List.of(
            "unshare --map-user=54321 --map-group=54321 env -u USER -u HOME -u EGX_CACHE"
                .split(" ")),
        Map.of());
  }

  @Test
  void aSmallHeapIsEnough() throws Exception {
    assertSweepsAndQueries(List.of(), Map.of("EGX_JAVA_OPTS", Processes.QUICK + " -Xmx512m"));
  }

  @ParameterizedTest
  @CsvSource({
    "ro, Read-only file system",
    "noexec, failed to map segment",
    "size=200k, No space left"
  })
  @Execution(ExecutionMode.CONCURRENT)
  void aTemporaryFolderThatIsOfNoUseIsNamedWithTheWayOut(String mount, String cause)
      throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    List<String> wrapper =
        List.of(
            "unshare",
            "-rm",
            "sh",
            "-c",
            "mount -t tmpfs -o \"$0\" none \"$TMPDIR\" && exec \"$@\"",
            mount);
    for (String command : List.of(SWEEP, "query run", "verify run")) {
      Process process = processes.egx(wrapper, Map.of("TMPDIR", temporary.toString()), command);
      assertThat(processes.exitOf(process)).as(processes.log(process)).isEqualTo(ExitCode.FAILED);
      assertThat(processes.log(process).lines().toList())
          .last()
          .asString()
          .contains(temporary.toString(), cause, "set TMPDIR");
      if (command.equals(SWEEP)) {
        processes.ok(processes.egx(SWEEP));
      }
    }
  }

  @Test
  void theResultsOfAPlanMayPassSparksLimit() throws Exception {
    Map<String, String> limit =
        Map.of("EGX_JAVA_OPTS", Processes.QUICK + " -Dspark.driver.maxResultSize=200k");
    processes.ok(processes.egx(List.of(), limit, "sweep -d 3 --alpha 5 --out run"));
    assertThat(
            Cli.files(folder.resolve("run/semigroups")).stream().mapToLong(Checksum::bytes).sum())
        .isGreaterThan(200 << 10);
    assertThat(Cli.csv(folder.resolve("run"), Cli.SUMMARY)).isEqualTo(Cli.expectedSummary("d3a5"));
  }

  /** Debian 12 has only JDK 17, so this takes the newest that someone has installed. */
  @Test
  void aLaterJdkWorks() throws Exception {
    Store jdks = new LocalStore(Path.of("/usr/lib/jvm"));
    Optional<String> later =
        jdks.list("").stream()
            .filter(name -> name.matches(".*-2\\d-.*"))
            .reduce((first, last) -> last);
    assumeTrue(later.isPresent(), "no JDK after 17 is installed");
    Map<String, String> java = Map.of("JAVA_HOME", jdks.locate(later.get()), "EGX_CACHE", "");
    assertSweepsAndQueries(List.of(), java);
    String uri = Servers.hdfs(processes, folder) + "/run";
    processes.ok(processes.egx(List.of(), java, "sweep -d 3 --alpha 4 --out", uri));
    assertThat(processes.ok(processes.egx(List.of(), java, "query --format csv", uri, COUNT)))
        .endsWith("n\n5727\n");
  }

  @Test
  void theClassArchiveIsMadeOnFirstUseAndADamagedOneDoesNoHarm() throws Exception {
    Store cache = new LocalStore(folder.resolve("my cache"));
    Map<String, String> environment =
        Map.of("EGX_CACHE", cache.locate(""), "EGX_JAVA_OPTS", "-Xlog:class+load");
    processes.ok(processes.egx(List.of(), environment, SWEEP));
    processes.await(() -> cache.list("").size() == 1 && cache.list("").get(0).endsWith(".jsa"));
    String shared = "egx.driver.Main source: shared objects file";
    assertThat(processes.ok(processes.egx(List.of(), environment, "--version"))).contains(shared);

    String name = cache.list("").get(0);
    byte[] archive = cache.read(name);
    archive[archive.length / 2] ^= 1;
    for (byte[] damaged : List.of(archive, Arrays.copyOf(archive, 100_000))) {
      cache.delete(name);
      cache.write(name, damaged);
      assertThat(processes.ok(processes.egx(List.of(), environment, "--version")))
          .doesNotContain(shared);
      assertThat(
              processes.ok(
                  processes.egx(List.of(), Map.of("EGX_CACHE", cache.locate("")), "--version")))
          .isEqualTo(Cli.ok("--version"));
    }
    Map<String, String> unwritable = Map.of("EGX_CACHE", cache.locate(name + "/below"));
    assertThat(processes.ok(processes.egx(List.of(), unwritable, SWEEP))).hasLineCount(9);
  }

  @Test
  void aFreshCloneSweepsOutsideItself() throws Exception {
    assumeTrue(Files.exists(Cli.ROOT.resolve(".git")), "this is no git checkout");
    processes.ok(
        processes.start(List.of("git", "clone", "-q", "file://" + Cli.ROOT, "clone"), Map.of()));
    processes.ok(processes.start(Cli.arguments("clone/egx " + SWEEP), Map.of("EGX_CACHE", "")));
    assertThat(Cli.csv(folder.resolve("run"), Cli.SUMMARY)).isEqualTo(Cli.expectedSummary("d3a4"));
  }
}
