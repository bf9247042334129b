package egx.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.io.ExitCode;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher as in a release, with a script in the place of Java. */
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      env pwd -P >/dev/null || exit 1
      echo "address ${SPARK_LOCAL_IP:-}"
      for word; do
        echo "$word"
        case $word in
          -XX:DumpLoadedClassList=*)
            while [ -d "$HELD_BY" ]; do sleep 0.1; done
            echo Main >"${word#*=}" ;;
          -Xshare:dump) dump=yes ;;
          -XX:SharedArchiveFile=*) [ -z "$dump" ] || cp "$JAVA_HOME/archive" "${word#*=}" ;;
        esac
      done
      """;
  private static final byte[] ARCHIVE =
      ByteBuffer.allocate(32)
          .order(ByteOrder.nativeOrder())
          .putInt(0xf00baba2)
          .put("egx/driver/Main".getBytes(UTF_8))
          .array();
  private static final byte[] NOTES = "on egx/driver/Main".getBytes(UTF_8);

  @TempDir Path folder;
  private Processes processes;
  private Path root;
  private Store cache;

  @BeforeEach
  void install() throws IOException {
    processes = new Processes(folder);
    root = folder.resolve("my [cache]");
    cache = new LocalStore(root);
    Files.copy(Cli.ROOT.resolve("egx"), folder.resolve("egx"));
    Store jdk = new LocalStore(folder.resolve("jdk"));
    jdk.write("archive", ARCHIVE);
    jdk.write("bin/java", JAVA.getBytes(UTF_8));
    assertThat(folder.resolve("jdk/bin/java").toFile().setExecutable(true)).isTrue();
  }

  @AfterEach
  void close() {
    processes.close();
  }

  private Process start(Map<String, String> variables, String command, Object... more)
      throws IOException {
    Map<String, String> environment = new HashMap<>();
    environment.put("JAVA_HOME", folder.resolve("jdk").toString());
    environment.put("EGX_CACHE", root.toString());
    environment.put("SPARK_LOCAL_IP", "");
    environment.putAll(variables);
    return processes.start(Cli.arguments("sh egx " + command, more), environment);
  }

  /** Starts a job, and gives the name of the archive that it makes in the background. */
  private String archiveOfAJob() throws Exception {
    List<String> before = cache.list("");
    processes.ok(start(Map.of(), "sweep"));
    processes.await(
        () -> added(before).map(name -> name.endsWith(".jsa")).toList().equals(List.of(true)));
    return added(before).findFirst().orElseThrow();
  }

  private Stream<String> added(List<String> before) throws IOException {
    return cache.list("").stream().filter(name -> !before.contains(name));
  }

  private void ageAll() throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      for (Path path : all.toList()) {
        Files.setLastModifiedTime(path, FileTime.fromMillis(0));
      }
    }
  }

  @Test
  void theCacheLosesNothingThatEgxDidNotMake() throws Exception {
    String archive = archiveOfAJob();
    String place = archive.substring(0, archive.lastIndexOf('-'));
    cache.delete(archive);
    for (String name :
        List.of(
            "paper/classes-d3a6.csv",
            "classes-2019/notes.txt",
            "classes-draft.new",
            "classes-1-2.jsa",
            "classes-1-2.jsa.new/notes.txt",
            place + "-1.jsa")) {
      cache.write(name, NOTES);
    }
    for (String name : List.of("kept/classes-1-2.jsa", "classes-1-2.jsa.bak", place + "-my.jsa")) {
      cache.write(name, ARCHIVE);
    }
    Files.createSymbolicLink(root.resolve(place + "-2.jsa"), Path.of("kept/classes-1-2.jsa"));
    ageAll();
    List<Checksum> before = Cli.files(root);
    cache.delete(archiveOfAJob());
    assertThat(Cli.files(root)).isEqualTo(before);
  }

  @Test
  void staleArchivesAndAbandonedWorkAreCleared() throws Exception {
    String first = archiveOfAJob();
    cache.write("classes-1-2.jsa", ARCHIVE);
    cache.write("classes-1-3.jsa.new/made-by-egx", new byte[0]);
    ageAll();
    cache.write(first, ARCHIVE);
    cache.write("classes-4-5.jsa", ARCHIVE);
    cache.write("classes-4-6.jsa.new/made-by-egx", new byte[0]);
    Files.writeString(folder.resolve("egx.jar"), "another build");
    String second = archiveOfAJob();
    assertThat(cache.list(""))
        .containsExactlyInAnyOrder(second, "classes-4-5.jsa", "classes-4-6.jsa.new");
    assertThat(processes.ok(start(Map.of(), "query"))).contains("File=" + cache.locate(second));
  }

  /** Runs a script in a new folder, with the launcher as $0 and relative paths to all else. */
  private Process inAFolder(String script) throws IOException {
    return processes.start(
        List.of("sh", "-c", "mkdir work && cd work && " + script, folder + "/egx"),
        Map.of(
            "JAVA_HOME", "../jdk",
            "EGX_CACHE", "../" + root.getFileName(),
            "HELD_BY", folder + "/work"));
  }

  @Test
  void theArchiveIsMadeThoughTheFolderOfTheJobIsRemoved() throws Exception {
    processes.ok(inAFolder("sh \"$0\" sweep"));
    processes.await(() -> !cache.list("").isEmpty());
    Files.delete(folder.resolve("work"));
    processes.await(() -> cache.list("").stream().allMatch(name -> name.endsWith(".jsa")));
    assertThat(cache.read(cache.list("").get(0))).isEqualTo(ARCHIVE);
  }

  @Test
  void aCurrentFolderThatWasRemovedIsNamed() throws Exception {
    Process process = inAFolder("rmdir ../work && sh \"$0\" query");
    assertThat(processes.exitOf(process)).isEqualTo(ExitCode.FAILED);
    assertThat(processes.log(process)).contains("egx: the current folder no longer exists");
  }

  @Test
  void aLongerClassPathOpensThePackagesThatTheJarOpens() throws Exception {
    String[] ofJar =
        Pattern.compile("<Add-Opens>(.*)</Add-Opens>")
            .matcher(Files.readString(Cli.ROOT.resolve("driver/pom.xml")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace(" java.base/sun.security.action", "")
            .split(" ");
    assertThat(processes.ok(start(Map.of("EGX_CLASSPATH", "more.jar"), "query")).lines())
        .filteredOn(word -> word.startsWith("--add-opens="))
        .map(word -> word.split("=", -1)[1])
        .containsExactlyInAnyOrder(ofJar);
  }

  @Test
  void onlyAMasterElsewhereTakesSparkOffLoopback() throws Exception {
    assertThat(processes.ok(start(Map.of(), "query", "SELECT 1 --master of all")))
        .contains("address 127.0.0.1");
    assertThat(processes.ok(start(Map.of(), "query --master=local[2]")))
        .contains("address 127.0.0.1");
    assertThat(processes.ok(start(Map.of(), "query --master yarn"))).contains("address \n");
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    Process process = start(Map.of("JAVA_HOME", "no\\comment"), "query");
    assertThat(processes.exitOf(process)).isOne();
    assertThat(processes.log(process)).contains("JAVA_HOME is no\\comment");
  }
}
