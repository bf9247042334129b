package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import egx.results.store.LocalStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The processes that a test started. Closing ends them, and those that they started. */
public final class Processes implements AutoCloseable {
  /** The quick compiler alone is faster over a few seconds. */
  public static final String QUICK = "-XX:TieredStopAtLevel=1";

  /** This ends a hang. It is no measure of speed: a process may share two cores with ten others. */
  private static final Duration PATIENCE = Duration.ofMinutes(15);

  private final Path folder;
  private final Map<Process, Path> logs = new LinkedHashMap<>();

  public Processes(Path folder) {
    this.folder = folder;
  }

  /** Starts a command in the folder, with its output and errors in one log. */
  public Process start(List<String> command, Map<String, String> environment) throws IOException {
    Path log = folder.resolve("process-" + logs.size() + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("EGX_JAVA_OPTS", QUICK);
    builder.environment().put("EGX_CACHE", Cli.ROOT.resolve("driver/target/cache").toString());
    builder.environment().putAll(environment);
    Process process = builder.start();
    logs.put(process, log);
    return process;
  }

  /** Starts the checkout's launcher. */
  public Process egx(String command, Object... more) throws IOException {
    return egx(List.of(), Map.of(), command, more);
  }

  /** Likewise, as the argument of another program, and with more variables. */
  public Process egx(
      List<String> wrapper, Map<String, String> environment, String command, Object... more)
      throws IOException {
    List<String> words = new ArrayList<>(wrapper);
    words.add(Cli.ROOT.resolve("egx").toString());
    words.addAll(Cli.arguments(command, more));
    return start(words, environment);
  }

  /** Starts a class of some jars, with the options that Spark's own scripts add. */
  public Process java(
      String classPath, Map<String, String> environment, String command, Object... more)
      throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(System.getProperty("java.home") + "/bin/java", QUICK, "-cp", classPath));
    words.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
    words.addAll(Cli.arguments(command, more));
    return start(words, environment);
  }

  public String log(Process process) throws IOException {
    return Files.readString(logs.get(process));
  }

  public int exitOf(Process process) throws Exception {
    await(() -> !process.isAlive());
    return process.exitValue();
  }

  /** The log of a process that must succeed, without the lines that only a slow machine adds. */
  public String ok(Process process) throws Exception {
    assertThat(exitOf(process)).as(log(process)).isZero();
    return log(process).replaceAll("(?m)^egx: (still .* after |\\d+%, ).*\n", "");
  }

  public void await(Callable<Boolean> condition) throws Exception {
    Instant end = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      if (Instant.now().isAfter(end)) {
        StringBuilder all = new StringBuilder("gave up waiting");
        for (Process process : logs.keySet()) {
          all.append("\n--- ").append(log(process));
        }
        throw new AssertionError(all);
      }
      Thread.sleep(10);
    }
  }

  /** Waits until a run has so many commits. */
  public void awaitCommits(Path run, int count) throws Exception {
    await(() -> new LocalStore(run).list("_work/commits").size() >= count);
  }

  @Override
  public void close() {
    for (Process process : logs.keySet()) {
      List<ProcessHandle> family =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      family.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  /** Those that the started processes have started in turn. */
  public Stream<ProcessHandle> descendants() {
    return logs.keySet().stream().flatMap(Process::descendants);
  }
}
