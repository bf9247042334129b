package egx.driver.query;

import egx.driver.io.Console;
import egx.driver.job.RunSummary;
import egx.driver.job.StoredRun;
import egx.driver.published.PublishedFamily;
import egx.driver.storage.DamagedFiles;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** What a command reads: the user's runs, and the published families if it names them. */
public record QuerySources(List<StoredRun> runs, List<PublishedFamily> published) {
  /** Renames a run that has the name of a published family, so the column run tells them apart. */
  public QuerySources {
    Set<String> taken = published.stream().map(RunSummary::name).collect(Collectors.toSet());
    runs = runs.stream().map(run -> taken.contains(run.name()) ? renamed(run) : run).toList();
  }

  private static StoredRun renamed(StoredRun run) {
    return new StoredRun(new RunGroup(run.name() + "#own", run.group().runs()), run.subject());
  }

  /**
   * Whether the views have the rows of the catalogue. Some of them are in the atlas too, so beside
   * the atlas they are only for a query that names their run, or keeps the runs apart.
   */
  boolean showsCatalogue(@Nullable Mentions query) {
    return query == null || query.namesCatalogue || query.groupsByRun || !hasAtlas();
  }

  boolean hasAtlas() {
    return published.stream().anyMatch(family -> family.range().hasAtlas());
  }

  /** The run of this name, or all runs for null. */
  QuerySources only(@Nullable String name) {
    Predicate<RunSummary> chosen = run -> name == null || run.name().equals(name);
    return new QuerySources(
        runs.stream().filter(chosen).toList(), published.stream().filter(chosen).toList());
  }

  public List<RunSummary> all() {
    return Stream.<RunSummary>concat(published.stream(), runs.stream()).toList();
  }

  /** An SQL condition on the view semigroups that selects the rows of one run or family. */
  public String rowsOf(RunSummary account, SqlEngine engine) {
    if (account instanceof PublishedFamily family && !family.hasStoredRows()) {
      // The atlas has each variety once, under the first family that has it.
      return family.range().hasAtlas()
          ? "orbit_size IS NULL AND " + family.range().condition()
          : "false";
    }
    return "run = " + engine.literal(account.name());
  }

  /** The check of all parts against their checksums. Once it has passed, it does nothing more. */
  public Runnable partCheck(Console console) {
    Deque<Run> unchecked = new ArrayDeque<>();
    runs.forEach(stored -> unchecked.addAll(stored.group().runs()));
    return () -> {
      for (; !unchecked.isEmpty(); unchecked.remove()) {
        Run shard = unchecked.element();
        Uncheck.run(() -> DamagedFiles.require(shard.store(), shard.parts(), console));
      }
    };
  }
}
