package egx.driver.query;

import egx.driver.io.Console;
import egx.driver.io.UsageException;
import egx.driver.job.StoredRun;
import egx.driver.published.PublishedFamily;
import egx.results.run.Parameters;
import egx.results.run.Run;
import egx.results.run.RunGroup;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a reader must know before trusting a count over some runs. */
public record Caveats(QuerySources sources, Console console) {
  /** Refuses runs that are damaged or would count a class twice, and warns of incomplete ones. */
  public void check() throws IOException {
    Map<String, String> families = new HashMap<>();
    if (!sources.runs().isEmpty()) {
      for (PublishedFamily family : sources.published()) {
        families.put(family.subject().description().family(), "the published " + family.name());
      }
    }
    for (StoredRun own : sources.runs()) {
      RunGroup group = own.group();
      if (!group.overlaps().isEmpty()) {
        String overlaps = String.join("; ", group.overlaps());
        throw new UsageException(overlaps + ", so classes would be counted twice; move one away");
      }
      for (Run run : group.runs()) {
        run.requireOwnTotals();
      }
      own.gaps().forEach(gap -> console.note("warning: the results are incomplete: " + gap));
      if (group.parameters().pruned()) {
        String kept = "the classes with slack at most " + group.parameters().slackLimit();
        console.note(own.name() + " is pruned: semigroups and summary hold only " + kept);
      }
      own.text().restriction().ifPresent(rows -> console.note(own.name() + " holds only " + rows));
      String family = own.subject().description().family();
      String other = family == null ? null : families.putIfAbsent(family, own.name());
      if (other != null) {
        String both = other + " and " + own.name() + " both sweep " + family;
        console.note("warning: " + both + "; tell them apart by the column run");
      }
    }
  }

  /** Says what a reader must know about the views and the runs that a query names. */
  public void noteForQuery(Mentions query) {
    Caveats bearing = new Caveats(sources.only(query.onlyRun), console);
    boolean counts = query.reads("summary", "distribution");
    boolean adds =
        counts || query.reads("polytopes") || (query.reads("families") && query.has("sum"));
    if (adds && !query.groupsByRun) {
      bearing.noteOverlaps();
    }
    if (counts && bearing.anyPublished(family -> family.name().endsWith("-pruned"))) {
      console.note(
          "a family whose name ends in -pruned counts only the classes that attain the bound");
    }
    if (query.has("holds") || query.reads("failures")) {
      noteIfNoRunHas("--conjecture", Parameters::conjecture);
    }
    if (query.reads("decompositions")) {
      noteIfNoRunHas("--decompositions", Parameters::decompositions);
    }
    if (query.reads("semigroups") || (query.reads("sharp") && !sources.published().isEmpty())) {
      bearing.noteUnstoredRows(query);
      bearing.noteRepeatedRows(query);
    }
  }

  /** Says where the views may have two rows for one variety. */
  private void noteRepeatedRows(Mentions query) {
    boolean both = anyPublished(PublishedFamily::hasStoredRows) && sources.hasAtlas();
    if (both && query.namesCatalogue && !query.groupsByRun) {
      console.note(
          "warning: the catalogue repeats rows of the atlas, so this query can count a variety"
              + " twice unless each of its tables has run = 'small' or run <> 'small'");
    }
    if (!sources.published().isEmpty() && !sources.runs().isEmpty()) {
      console.note("your own rows may repeat the published varieties");
    }
  }

  private boolean anyPublished(Predicate<PublishedFamily> test) {
    return sources.published().stream().anyMatch(test);
  }

  /** Says why a view is empty, if no run was given the option that fills it. */
  private void noteIfNoRunHas(String option, Function<Parameters, @Nullable Object> value) {
    if (sources.all().stream().allMatch(run -> value.apply(run.subject().parameters()) == null)) {
      console.note("no run here was made with " + option + ", so none has rows or values for it");
    }
  }

  /** Says that a sum over the published families counts some classes more than once. */
  public void noteOverlaps() {
    if (!sources.published().isEmpty() && sources.all().size() > 1) {
      console.note(
          "the published families overlap"
              + (sources.runs().isEmpty() ? "" : " with each other and with your runs")
              + ", so count within one run: a variety can be in several");
    }
  }

  /** Says which runs count more classes than they store, so that nobody counts rows instead. */
  public void noteUnstoredRows(Mentions query) {
    if (anyPublished(family -> !family.hasStoredRows())) {
      boolean both = sources.showsCatalogue(query) && anyPublished(PublishedFamily::hasStoredRows);
      String atlas =
          "the published rows are the atlas: the sharp varieties of codim 2 or more that are not"
              + " cones, each once, so choose them by dim and degree and not by run. summary counts"
              + " all classes";
      String leftOut = ". The catalogue of small varieties is left out; query published/small";
      console.note(both ? "apart from those of the run small, " + atlas : atlas + leftOut);
    }
    for (StoredRun own : sources.runs()) {
      if (own.totals().rows() < own.totals().classes()) {
        String only = own.name() + " stores only " + own.describeStoredRows();
        String which = own.group().parameters().where() == null ? "" : " that meet the condition";
        console.note(only + "; summary counts all" + which);
      }
    }
  }
}
