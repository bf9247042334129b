package egx.driver.cli;

import egx.driver.family.Families;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Launch;
import egx.driver.io.UsageException;
import egx.driver.job.StoredRun;
import egx.driver.published.Published;
import egx.driver.published.PublishedFamily;
import egx.driver.query.Caveats;
import egx.driver.query.ComputedColumns;
import egx.driver.query.DuckDbEngine;
import egx.driver.query.QuerySources;
import egx.driver.query.SparkEngine;
import egx.driver.query.SqlEngine;
import egx.driver.query.Views;
import egx.driver.storage.Stores;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The runs that a command reads, and the engine that reads them. */
final class PathOptions {
  @CommandLine.Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "A run, a folder of runs or shards, the word published, or published/NAME.")
  String path = "";

  @Option(
      names = "--also",
      paramLabel = "PATH",
      description = "More runs to read with it; may be repeated.")
  List<String> also = new ArrayList<>();

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Use Spark SQL on this master (default for a Hadoop URI: local).")
  @Nullable String master;

  /** What a command does with the runs. */
  interface RunReader {
    void read(SqlEngine engine, QuerySources sources) throws IOException;
  }

  /**
   * Opens the runs for a reader, and returns the exit code.
   *
   * @param sql the user's query, which gets the columns that it names even if no run stores them
   */
  @SuppressWarnings("try")
  int read(Console console, @Nullable String sql, RunReader reader) throws IOException {
    boolean onSpark = master != null || Launch.isSubmitted();
    List<Store> folders = new ArrayList<>();
    Map<String, PublishedFamily> published = new LinkedHashMap<>();
    Set<Path> publishedFolders = new HashSet<>();
    for (String location : Stream.concat(Stream.of(path), also.stream()).toList()) {
      Optional<Published> named = Published.namedBy(location);
      if (named.isPresent()) {
        publishedFolders.add(named.get().folder().toRealPath());
        named.get().requireIntact();
        named.get().families(Families.REGISTRY).forEach(f -> published.putIfAbsent(f.name(), f));
      } else {
        folders.add(Stores.open(location));
      }
    }
    if (publishedFolders.size() > 1) {
      throw new UsageException("two folders of published results are named; read one at a time");
    }
    boolean isRemote = !folders.stream().allMatch(LocalStore.class::isInstance);
    if (!published.isEmpty() && (onSpark || isRemote)) {
      throw new UsageException(
          "the published results are read without Spark, so leave out --master, and fetch runs from"
              + " cluster storage first");
    }
    List<StoredRun> runs = Families.REGISTRY.runsAt(folders);
    QuerySources sources = new QuerySources(runs, List.copyOf(published.values()));
    new Caveats(sources, console).check();
    if (!onSpark && isRemote) {
      console.note(
          "reading cluster storage with Spark SQL; a copy by egx fetch is quicker to query");
      onSpark = true;
    }
    Runnable parts = sources.partCheck(console);
    try (SqlEngine engine = onSpark ? new SparkEngine(master, parts) : new DuckDbEngine(parts);
        Closeable progress = ComputedColumns.reportTo(console)) {
      Views.define(engine, sources, sql);
      console.setActivity("querying");
      reader.read(engine, sources);
    }
    return ExitCode.DONE;
  }
}
