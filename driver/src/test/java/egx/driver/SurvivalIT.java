package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.family.Families;
import egx.driver.family.classes.SimplexFamily;
import egx.driver.fault.Sweeps;
import egx.driver.io.ExitCode;
import egx.driver.io.Resources;
import egx.enumerate.pointsets.SubsetFamily;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged program, as real processes that are stopped and killed. */
class SurvivalIT {
  private static final String SWEEP = "sweep -d 3 --alpha 5 --out";

  @TempDir Path folder;

  /** For each unit, the fingerprint of its answers and the number of its rows. */
  private static List<String> answers(Path run) throws IOException {
    return Run.open(new LocalStore(run)).units().stream()
        .map(unit -> unit.fingerprint() + " " + unit.totals().rows())
        .toList();
  }

  /** These processes are too few for an archive of their classes to pay. HostIT tests that. */
  private static Process sweep(Processes processes, Path run, String master) throws IOException {
    return processes.egx(List.of(), Map.of("EGX_CACHE", ""), SWEEP, run, "--master", master);
  }

  @Test
  void aDriverThatIsKilledOrStoppedGoesOnWithOtherCores() throws Exception {
    Path run = folder.resolve("run");
    try (Processes processes = new Processes(folder)) {
      Process starting = sweep(processes, run, "local[1]");
      processes.await(() -> Files.exists(run.resolve("_work/lock")));
      starting.destroyForcibly().waitFor();

      Process killed = sweep(processes, run, "local[1]");
      processes.awaitCommits(run, 1);
      killed.destroyForcibly().waitFor();

      Process stopped = sweep(processes, run, "local[1]");
      processes.awaitCommits(run, new LocalStore(run).list("_work/commits").size() + 4);
      assertThat(Cli.refusal(SWEEP, run)).contains("another egx run is writing");
      stopped.destroy();
      assertThat(processes.exitOf(stopped)).isEqualTo(143);
      assertThat(processes.log(stopped))
          .contains("going on from", "run the same command again")
          .doesNotContain("Exception");

      String log = processes.ok(sweep(processes, run, "local[3]"));
      assertThat(log).contains("going on from");
      // Any line beyond the verdict would be Spark's log.
      assertThat(log.lines().filter(line -> !line.startsWith("egx: "))).hasSize(8);
    }
    Path undisturbed = folder.resolve("undisturbed");
    Sweeps.write(
        undisturbed,
        Families.REGISTRY.subject(
            Parameters.defaults(SimplexFamily.spec(SubsetFamily.whole(3, 5)))));
    assertThat(answers(run)).isEqualTo(answers(undisturbed));
    assertThat(Cli.csv(run, Cli.SUMMARY)).isEqualTo(Cli.expectedSummary("d3a5"));
    assertThat(Sweeps.verify(run, 0, "tables").out())
        .contains("351,615 stored rows")
        .doesNotContain("FAILED");
  }

  @Test
  void aClosedPipeEndsAStreamQuietly() throws Exception {
    try (Processes processes = new Processes(folder)) {
      String script =
          "set -o pipefail; \"$0\" list -d 3 --alpha 8 | head -1; \"$0\" query \"$1\" 'SELECT *"
              + " FROM range(10000000000)' --format csv | head -1";
      List<String> command =
          List.of(
              "bash",
              "-ec",
              script,
              Cli.ROOT.resolve("egx").toString(),
              FormatTest.FIXTURES.resolve("sweep").toString());
      // Where the C library has its translations, the error then has no English word.
      Map<String, String> spanish = Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "es");
      assertThat(processes.ok(processes.start(command, spanish))).isEqualTo("[[8,0,0]]\nrange\n");
    }
  }

  @Test
  void aFullDeviceIsAFailureAndNoClosedPipe() throws Exception {
    try (Processes processes = new Processes(folder)) {
      Process list =
          processes.egx(
              List.of("bash", "-c", "exec \"$@\" >/dev/full", "-"),
              Map.of(),
              "list -d 2 --alpha 2");
      assertThat(processes.exitOf(list)).isEqualTo(ExitCode.FAILED);
      assertThat(processes.log(list)).contains("cannot write the output");
    }
  }

  @Test
  void theReleaseArchiveRunsThroughALinkFromAPathWithSpaces() throws Exception {
    Path home = Files.createDirectory(folder.resolve("my tools"));
    String release = "egx-" + Resources.build().version();
    try (Processes processes = new Processes(folder)) {
      processes.ok(
          processes.start(
              List.of(
                  "tar",
                  "xf",
                  Cli.ROOT.resolve("driver/target/" + release + ".tar").toString(),
                  "-C",
                  home.toString()),
              Map.of()));
      Path link =
          Files.createSymbolicLink(folder.resolve("egx"), Path.of("my tools", release, "egx"));
      processes.ok(
          processes.start(
              List.of(link.toString(), "sweep", "-d", "3", "--alpha", "3", "--out", "my run"),
              Map.of("EGX_CACHE", "")));
      processes.ok(
          processes.start(
              List.of(link.toString(), "verify", "published/d3a4"), Map.of("EGX_CACHE", "")));
    }
    assertThat(filesThatTheManualCites(home.resolve(release)))
        .hasSizeGreaterThan(5)
        .allMatch(Files::exists);
    assertThat(Cli.csv(folder.resolve("my run"), Cli.SUMMARY))
        .isEqualTo(Cli.expectedSummary("d3a3"));
    assertThat(home.resolve(release + "/lib/" + release.replace("egx-", "egx-checker-") + ".jar"))
        .isRegularFile();
    assertThat(home.resolve(release + "/egx-completion.bash")).content().contains("--max-slack");
  }

  /** The developers' pages are about a checkout, and so is a path through a folder target. */
  private static List<Path> filesThatTheManualCites(Path release) throws IOException {
    Pattern path =
        Pattern.compile("(?<![\\w/])(benchmarks|notebooks|checker|driver|lib|\\.ci)/[\\w./-]*\\w");
    List<Path> cited = new ArrayList<>();
    try (Stream<Path> files = Files.walk(release.resolve("docs"))) {
      for (Path page :
          files
              .filter(f -> f.toString().endsWith(".md") && !f.getParent().endsWith("developers"))
              .toList()) {
        path.matcher(Files.readString(page))
            .results()
            .map(MatchResult::group)
            .filter(name -> !name.contains("/target"))
            .forEach(name -> cited.add(release.resolve(name)));
      }
    }
    return cited;
  }

  @Test
  void anOldJavaCanLoadTheClassThatTellsItSo() throws Exception {
    try (JarFile jar = new JarFile(Cli.ROOT.resolve("driver/target/egx-job.jar").toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("egx/driver/Main.class")).readNBytes(8)[7])
          .as("the class version of Java 8")
          .isEqualTo((byte) 52);
    }
    assertThat(List.of("1.8", "9", "11", "16")).allMatch(Main::isTooOld);
    assertThat(List.of("17", "21", "25")).noneMatch(Main::isTooOld);
  }
}
