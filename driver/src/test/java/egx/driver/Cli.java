package egx.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.driver.cli.Egx;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Resources;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import egx.results.table.ParquetTable;
import egx.results.table.TableWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The outcome of a command that ran in this process. */
public record Cli(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("egx.root"));
  public static final String ALL_ROWS = "SELECT * EXCLUDE (run) FROM semigroups ORDER BY label";
  public static final String SUMMARY =
      "SELECT dim, degree, codim, reg, classes, sets FROM summary ORDER BY dim, degree, codim, reg";

  /** However slow the machine, no line of progress then comes between those that a test counts. */
  public static final Duration PATIENT = Duration.ofHours(1);

  /** Runs the words of the command, followed by the further arguments as they are. */
  public static Cli run(String command, Object... more) {
    return withInput(new byte[0], command, more);
  }

  public static Cli withInput(byte[] input, String command, Object... more) {
    return on(
        input,
        PATIENT,
        console ->
            new Egx(console, Threads::unlessMaster)
                .run(arguments(command, more).toArray(String[]::new)));
  }

  /** The outcome of some work that gives an exit code. */
  public static Cli on(byte[] input, Duration patience, ToIntFunction<Console> work) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        work.applyAsInt(new Console(new ByteArrayInputStream(input), out, err, false, patience));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The exit code of a command whose output nobody reads. */
  public static int intoClosedPipe(String command, Object... more) {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new Console.ClosedPipeException();
          }
        };
    return new Egx(
            new Console(
                InputStream.nullInputStream(),
                closed,
                OutputStream.nullOutputStream(),
                false,
                PATIENT),
            Threads::unlessMaster)
        .run(arguments(command, more).toArray(String[]::new));
  }

  public static <T> Checksum write(ParquetTable<T> table, Store store, String name, List<T> rows)
      throws IOException {
    try (TableWriter<T> writer = new TableWriter<>(table, store, name)) {
      for (T row : rows) {
        writer.write(row);
      }
      return writer.finish();
    }
  }

  /** Copies every file below a folder. */
  public static Path copy(Path from, Path to) throws IOException {
    for (Checksum file : files(from)) {
      new LocalStore(to).write(file.name(), Files.readAllBytes(from.resolve(file.name())));
    }
    return to;
  }

  public static List<String> arguments(String command, Object... more) {
    return Stream.concat(
            Arrays.stream(command.split(" ")), Arrays.stream(more).map(String::valueOf))
        .toList();
  }

  /** The output of a command that must succeed. */
  public static String ok(String command, Object... more) {
    Cli result = run(command, more);
    assertThat(result.status).as(result.toString()).isZero();
    return result.out;
  }

  /** The output of a job that must end with something undecided. */
  public static String undecided(String command, Object... more) {
    Cli result = run(command, more);
    assertThat(result.status).as(result.toString()).isEqualTo(ExitCode.UNDECIDED);
    return result.out;
  }

  /** The one line with which a command must be refused. */
  public static String refusal(String command, Object... more) {
    Cli result = run(command, more);
    assertThat(result.status).as(result.toString()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(result.err).hasLineCount(1).doesNotContain("Exception");
    return result.err;
  }

  public static String csv(Object run, String sql) {
    return ok("query --format csv", run, sql);
  }

  /** The number of rows of a run, and a hash of them all in the order of their labels. */
  public static String digest(Object run) {
    return csv(
        run,
        "SELECT count(*), md5(string_agg(s::VARCHAR, '' ORDER BY label)) FROM (SELECT * EXCLUDE"
            + " (run, variety, cone) FROM semigroups) s");
  }

  public static List<JsonNode> json(String lines) throws IOException {
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
  }

  public static String expectedSummary(String family) {
    return Resources.text("/expected/summary-" + family + ".csv");
  }

  /** Every file below a folder, with its checksum. */
  public static List<Checksum> files(Path folder) throws IOException {
    List<Checksum> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        files.add(Checksum.of(folder.relativize(path).toString(), Files.readAllBytes(path)));
      }
    }
    return files;
  }

  /** The labels of a run's rows must be those that list gives for its family. */
  public static void assertHasTheListedLabels(Path run, String family) throws IOException {
    assertThat(csv(run, "SELECT label FROM semigroups").lines().skip(1))
        .containsExactlyInAnyOrderElementsOf(
            json(ok("list --json " + family)).stream()
                .map(row -> row.get("label").asText())
                .toList());
  }
}
