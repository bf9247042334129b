package egx.driver.family.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.command.InputOptions;
import egx.driver.input.Entry;
import egx.driver.input.InputReader;
import egx.driver.input.InputSource;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryMetadata;
import egx.driver.input.format.GraphFormat;
import egx.driver.input.format.Orientation;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Registry;
import egx.driver.job.RowNaming;
import egx.driver.job.StoredRun;
import egx.driver.storage.Stores;
import egx.results.run.Run;
import egx.results.run.SubjectSpec;
import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.Layout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The entries of a user's input: a text or a Parquet file, a run, or a folder of such. */
final class BatchInput {
  private static final int DEEPEST_FOLDER = 32;

  final Spool spool;
  final Orientation orientation;
  final boolean polytopes;
  private final Registry registry;
  private final Console console;
  private final MessageDigest digest = DigestUtils.getSha256Digest();

  /** Reads entries until one is not malformed, and gives a polytope next to no time. */
  private final InputReader glance;

  private final List<Store> runs = new ArrayList<>();
  private boolean anyReadable;
  private @Nullable String firstProblem;
  private int files;

  BatchInput(Spool spool, InputOptions options, Registry registry, Console console) {
    this.spool = spool;
    orientation = options.orientation();
    polytopes = options.polytope;
    this.registry = registry;
    this.console = console;
    glance = new InputReader("", orientation, polytopes, Duration.ofMillis(1));
    addToChecksum((polytopes ? "polytopes, " : "") + orientation + "\n");
  }

  /** Reads what the user named: a path, a Hadoop URI, or - for standard input. */
  SubjectSpec read(String input) throws IOException {
    Store store = Stores.open(input);
    if (!input.equals("-") && store.isFolder("")) {
      addFolder(store, "", 0);
      for (StoredRun stored : registry.runsAt(runs)) {
        stored.group().gaps().forEach(gap -> console.note("warning: " + gap));
        stored.group().overlaps().forEach(overlap -> console.note("warning: " + overlap));
      }
    } else {
      try (InputStream in = open(input)) {
        add(in, input, !input.equals("-") && store.isFile("") ? store : null, sink(null));
      }
    }
    return finish();
  }

  /** Reads the input of an old batch, and gives its subject in the form of the stored one. */
  SubjectSpec read(String input, OldBatch stored, Duration timeLimit) throws IOException {
    String text = InputSource.readText(open(input), input);
    add(new ByteArrayInputStream(text.getBytes(UTF_8)), input, null, sink(null));
    finish();
    digest.reset();
    digest.update(stored.checksummedBytes(text, input, orientation, polytopes, timeLimit));
    return Batch.spec(spool.size(), digest);
  }

  private InputStream open(String input) throws IOException {
    if (!Store.isUri(input)) {
      return InputSource.open(input, console.in());
    }
    Store file = Stores.open(input);
    if (!file.exists("")) {
      throw new UsageException(input + ": no such file");
    }
    return file.open("");
  }

  private void add(InputStream in, String name, @Nullable Store file, Consumer<EntryDraft> sink)
      throws IOException {
    new InputReader(name, orientation, polytopes, null).split(in, file, this::addToChecksum, sink);
  }

  /** Adds the files below a folder. Like Hadoop, it skips names that start with _ or a dot. */
  private void addFolder(Store folder, String path, int depth) throws IOException {
    if (Run.existsIn(folder)) {
      runs.add(folder);
      addRun(registry.runsAt(List.of(folder)).get(0), sink(depth == 0 ? null : path));
      return;
    }
    if (depth > DEEPEST_FOLDER) {
      throw new UsageException(
          folder.locate("") + " is nested too deeply; does a link lead back up?");
    }
    for (String name : folder.list("")) {
      if (name.startsWith("_") || name.startsWith(".")) {
        continue;
      }
      if (folder.isFolder(name)) {
        addFolder(folder.child(name), path + name + "/", depth + 1);
        continue;
      }
      try (InputStream in = folder.open(name)) {
        add(in, name, folder.child(name), sink(path + name));
      } catch (UsageException e) {
        throw new UsageException("in " + path + name + ": " + e.getMessage());
      }
    }
  }

  /** Adds the stored rows of a run as lines. Each keeps its name, or is named by its label. */
  private void addRun(StoredRun stored, Consumer<EntryDraft> sink) throws IOException {
    Run run = stored.group().runs().get(0);
    if (!run.manifest().complete()) {
      throw new UsageException(
          run.store().locate("") + " is not complete; run its command again first");
    }
    RowNaming naming = stored.subject().naming();
    int[] line = {0};
    for (Checksum part : run.parts()) {
      addToChecksum(part.sha256());
      run.forEachRow(
          part,
          row -> {
            line[0] = Math.incrementExact(line[0]);
            String name =
                Objects.requireNonNullElse((String) row.value(Layout.NAME), naming.label(row));
            sink.accept(
                EntryDraft.stored(
                    line[0],
                    naming.generators(row),
                    row.keepsItsLattice(),
                    new EntryMetadata(name, (String) row.value(Layout.FIELDS))));
          });
    }
    console.note(
        run.store().locate("")
            + " gives its "
            + Text.count(line[0], "stored row")
            + (run.totals().undecidedClasses() > 0 ? ", and not those that are undecided" : ""));
  }

  private void addToChecksum(String text) {
    digest.update(text.getBytes(UTF_8));
  }

  /** Labels and keeps the entries of one file. The path is null unless it lies in a folder. */
  private Consumer<EntryDraft> sink(@Nullable String path) {
    String suffix = path == null ? "" : "-file-" + ++files;
    addToChecksum(path == null ? "" : "\0" + path + "\0");
    long[] lineAndPlace = new long[2];
    return part -> {
      lineAndPlace[1] = part.line == lineAndPlace[0] ? lineAndPlace[1] + 1 : 1;
      lineAndPlace[0] = part.line;
      String place = lineAndPlace[1] == 1 ? "" : "-" + lineAndPlace[1];
      spool.add(
          new Batch.LabelledPart("line-" + part.line + place + suffix, path, part.forSending()));
      if (part.notes.contains(GraphFormat.TAKEN_AS_MONOMIALS)) {
        console.note((path == null ? "" : path + ": ") + GraphFormat.TAKEN_AS_MONOMIALS);
      }
      if (!anyReadable) {
        Entry entry = glance.finish(part);
        anyReadable = entry.cause() != Entry.Cause.MALFORMED;
        if (firstProblem == null) {
          firstProblem = (path == null ? "" : path + ", ") + entry.problem();
        }
      }
      if (spool.size() % 100_000 == 0) {
        console.setActivity("reading the input, past entry " + Text.number(spool.size()) + ",");
      }
    };
  }

  /**
   * Ends the reading. The checksum is taken of the text and not of the generators, since the time
   * limit decides which polytopes get their points.
   */
  private SubjectSpec finish() {
    if (spool.size() == 0) {
      throw InputReader.emptyInput();
    }
    if (!anyReadable) {
      String all = "none of the " + Text.number(spool.size()) + " entries can be read; the first, ";
      throw new UsageException((spool.size() == 1 ? "" : all) + firstProblem);
    }
    spool.flush();
    return Batch.spec(spool.size(), digest);
  }
}
