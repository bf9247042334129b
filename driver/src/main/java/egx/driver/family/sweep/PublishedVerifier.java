package egx.driver.family.sweep;

import egx.driver.io.Console;
import egx.driver.io.Progress;
import egx.driver.io.Text;
import egx.driver.job.Check;
import egx.driver.job.Registry;
import egx.driver.published.Published;
import egx.driver.published.PublishedFamily;
import egx.driver.query.DuckDbEngine;
import egx.driver.query.SqlEngine;
import egx.driver.verify.CheckPrinter;
import egx.driver.verify.Recomputer;
import egx.enumerate.varieties.PolytopeLedger;
import egx.enumerate.varieties.PolytopeLedger.PolytopeCount;
import egx.math.semigroup.Generators;
import egx.results.run.FamilyCounters;
import egx.results.run.Manifest;
import egx.results.run.Totals;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks one published family against its manifests, and recomputes samples of it. */
public record PublishedVerifier(PublishedFamily family, SqlEngine engine) {
  /** The polytopes are listed again until they are this many times the N of --sample. */
  private static final long POLYTOPES_PER_SAMPLE = 1_000;

  private static final String CELL = "dim, degree, codim, reg";

  /**
   * In a query, a word such as $summary stands for the family's rows of that table, and
   * $all_summary for all its rows.
   */
  private static final Pattern TABLE = Pattern.compile("\\$(all_)?([a-z]+)");

  /** Prints the checks of the files and of each family, and returns whether all have passed. */
  public static boolean run(Published published, Registry registry, Check.Effort effort)
      throws IOException {
    Console console = effort.console();
    CheckPrinter printer = new CheckPrinter(effort);
    console.line("the published results, in " + Text.printable("" + published.folder()));
    List<PublishedFamily> families = published.families(registry);
    Check.Outcome files = Check.Outcome.of(published.damage(), "every checksum matches");
    try (SqlEngine engine = new DuckDbEngine(() -> {})) {
      if (printer.run("files", unused -> files)) {
        printer.run(
            "families", unused -> new PublishedVerifier(families.get(0), engine).manifests());
        for (PublishedFamily family : families) {
          PublishedVerifier verifier = new PublishedVerifier(family, engine);
          console.line(family.name() + ": " + family.subject().title());
          printer.run("totals", unused -> verifier.totals());
          printer.run("tables", unused -> verifier.tables());
          printer.run("audit", verifier::audit);
          if (family.range().maxDegree() > 0) {
            printer.run("recomputed", verifier::storedRows);
          }
          printer.run("polytopes", verifier::polytopes);
        }
      }
    }
    String all = families.size() == 1 ? "" : " in the " + families.size() + " families";
    console.line(printer.allPassed() ? "No check failed" + all + "." : "Some checks FAILED.");
    return printer.allPassed();
  }

  /** Looks at the whole folder, for a family that has lost its manifest. */
  private Check.Outcome manifests() {
    List<String> lost =
        rows("SELECT DISTINCT run FROM $all_summary ORDER BY run").stream()
            .map(row -> String.valueOf(row.get("run")))
            .filter(run -> !Files.exists(family.folder().resolve("manifest-" + run + ".json")))
            .toList();
    String problem = "the summary has rows of " + lost + ", without a manifest";
    return Check.Outcome.of(lost.isEmpty() ? List.of() : List.of(problem), "each has its manifest");
  }

  private Check.Outcome totals() {
    List<String> problems = new ArrayList<>(family.gaps());
    Stream<Manifest> complete = family.manifests().stream().filter(Manifest::complete);
    List<Integer> shards = complete.map(own -> own.parameters().shard()).distinct().toList();
    if (shards.size() != family.manifests().get(0).parameters().shards()) {
      problems.add("the manifests are those of the complete shards " + shards + " only");
    }
    Totals totals = family.totals();
    String sums =
        "SELECT sum(classes), sum(sets), sum(classes * (degree - codim = reg)::INT),"
            + " sum(classes * (degree - codim < reg)::INT) FROM $summary";
    List<Long> recorded =
        List.of(totals.classes(), totals.sets(), totals.sharp(), totals.counterexamples());
    String found = rows(sums).get(0).values().toString();
    if (!found.equals(recorded.toString())) {
      String what = "the classes, sets, sharp classes and counterexamples are ";
      problems.add(what + found + " in the summary, but " + recorded + " in the manifest");
    }
    if (totals.counterexamples() + totals.undecidedClasses() > 0) {
      problems.add(
          "the bound is not proved: the manifest has counterexamples or undecided classes");
    }
    String success =
        "the summary agrees with the manifest and with Burnside's count; no counterexample, none"
            + " undecided; the values hold over ";
    return Check.Outcome.of(problems, success + family.text().describeFields());
  }

  /** Each query gives the rows that contradict the summary or the atlas. */
  private Check.Outcome tables() {
    List<String> problems = new ArrayList<>();
    rows("SELECT label FROM $audit ANTI JOIN $summary USING (" + CELL + ")")
        .forEach(row -> problems.add("the summary does not count the audited " + row));
    String sharp = "WHERE codim > 1 AND degree - codim = reg";
    String key = family.range().dim() == null ? CELL : "degree, codim";
    String counted = "SELECT %s, sum(classes) AS classes FROM $summary %s GROUP BY ALL";
    String listed = "SELECT %s, count(DISTINCT label) AS classes FROM %s GROUP BY ALL";
    if (family.range().isCatalogue()) {
      compare(counted.formatted(CELL, ""), listed.formatted(CELL, "$small"), problems);
    } else if (family.range().hasAtlas()) {
      // A family of one dimension counts the cones over the varieties of all lower dimensions.
      String atlas =
          "(SELECT *, degree - codim AS reg FROM $all_atlas WHERE degree <= %d AND dim <= coalesce(%d, dim))"
              .formatted(family.range().maxDegree(), family.range().dim());
      compare(counted.formatted(key, sharp), listed.formatted(key, atlas), problems);
      String lost = "SELECT label FROM $audit ANTI JOIN $atlas USING (label) " + sharp;
      rows(lost + " AND NOT egx_cone(generators)::BOOLEAN")
          .forEach(row -> problems.add("the atlas lacks the audited " + row));
    }
    String stored = family.range().maxDegree() > 0 ? " and with the stored rows" : "";
    return Check.Outcome.of(problems, "the summary agrees with the audit sample" + stored);
  }

  private void compare(String counted, String listed, List<String> problems) {
    rows("(" + counted + ") EXCEPT (" + listed + ")")
        .forEach(cell -> problems.add("the stored rows differ from the summary's " + cell));
    rows("(" + listed + ") EXCEPT (" + counted + ")")
        .forEach(cell -> problems.add("the summary differs from the stored rows' " + cell));
  }

  /** Recomputes rows of the audit sample, taking one of each kind in turn. */
  private Check.Outcome audit(Check.Effort effort) throws IOException {
    String order = "row_number() OVER (PARTITION BY kind ORDER BY RANK), RANK";
    Map<?, ?> all = rows("SELECT count(*) AS n, min(source) AS source FROM $audit").get(0);
    if (all.get("source") == null) {
      return Check.Outcome.of(List.of("the family has no audit sample"), "");
    }
    String what = " of the " + all.get("n") + " answers kept from " + all.get("source");
    return recompute("$audit", order, what, effort);
  }

  private Check.Outcome storedRows(Check.Effort effort) throws IOException {
    return family.range().isCatalogue()
        ? recompute("$small", "RANK", " rows, with every column", effort)
        : recompute(
            "(SELECT *, degree - codim AS reg FROM $atlas)", "RANK", " rows of the atlas", effort);
  }

  /** Recomputes the first rows of a table. In their order, RANK stands for a seeded hash. */
  private Check.Outcome recompute(String table, String order, String what, Check.Effort effort)
      throws IOException {
    String ranked = order.replace("RANK", "md5(label || ' " + effort.seed() + "')");
    List<Map<?, ?>> rows =
        rows("FROM " + table + " ORDER BY " + ranked + " LIMIT " + effort.sample());
    if (rows.isEmpty()) {
      return Check.Outcome.notApplicable("none: --sample is 0");
    }
    Recomputer recomputer = new Recomputer(family.subject(), effort.console());
    for (Map<?, ?> row : rows) {
      String label = String.valueOf(row.get("label"));
      Function<String, @Nullable Object> stored =
          key -> row.get(key) instanceof Integer small ? (Object) (long) small : row.get(key);
      recomputer.add(
          label,
          row.get("generators") instanceof String text
              ? Text.parseGenerators(text)
              : Generators.ofVariety(label),
          column -> row.containsKey(column.key()),
          check -> check.objections(row::containsKey, stored).stream().findFirst());
    }
    return recomputer.run(rows.size() + what, List.of());
  }

  /** Lists the polytopes again, in as many degrees as the effort allows. */
  private Check.Outcome polytopes(Check.Effort effort) {
    SortedMap<Long, HullChecksum> recorded = new TreeMap<>();
    for (Map<?, ?> row : rows("FROM $checksums")) {
      long sum = Long.parseUnsignedLong("" + row.get("checksum"), 16);
      HullChecksum own = new HullChecksum(Long.parseLong("" + row.get("polytopes")), sum);
      recorded.put(Long.valueOf("" + row.get("degree")), own);
    }
    List<String> problems = unlikeTheManifest(recorded);
    HullChecksum all = new HullChecksum(0, 0);
    long degree = -1;
    for (Map.Entry<Long, HullChecksum> own : recorded.entrySet()) {
      all = all.plus(own.getValue());
      degree = all.polytopes() <= POLYTOPES_PER_SAMPLE * effort.sample() ? own.getKey() : degree;
    }
    if (degree < 0) {
      long needed = 1 + (all.polytopes() - 1) / POLYTOPES_PER_SAMPLE;
      return new Check.Outcome(
          problems, List.of("none: " + all + "; --sample " + needed + " lists them again"));
    }
    try (Progress progress = new Progress(effort.console(), System::nanoTime)) {
      SortedMap<Long, HullChecksum> expected = recorded.headMap(degree + 1);
      var fresh = HullChecksum.of((Sweep) family.subject(), (int) degree, progress);
      if (!fresh.equals(expected)) {
        problems.add("by degree, the record has " + expected + ", but the list " + fresh);
      }
    }
    String listed = degree < family.range().maxDegree() ? "those up to degree " + degree : "all";
    return Check.Outcome.of(problems, all + "; " + listed + " give the same again");
  }

  /** A sweep of one dim also counts the polytopes that do not span, which have no checksum. */
  private List<String> unlikeTheManifest(SortedMap<Long, HullChecksum> recorded) {
    List<String> problems =
        new ArrayList<>(recorded.isEmpty() ? List.of("the family has no checksum") : List.of());
    for (PolytopeCount swept :
        FamilyCounters.rows(
            family.totals().counters().get(PolytopeLedger.KEY), PolytopeCount.class)) {
      long own = recorded.getOrDefault(swept.volume(), new HullChecksum(0, 0)).polytopes();
      if (own > swept.polytopes() || own < (family.range().dim() == null ? swept.polytopes() : 1)) {
        problems.add(
            Text.format(
                "in degree %d the manifest counts %,d polytopes, but the checksum %,d",
                swept.volume(), swept.polytopes(), own));
      }
    }
    return problems;
  }

  /** The result of a query, with each value under the name of its column. */
  private List<Map<?, ?>> rows(String sql) {
    String expanded = TABLE.matcher(sql).replaceAll(this::relation);
    return engine.rows("SELECT t FROM (" + expanded + ") t").stream()
        .<Map<?, ?>>map(row -> (Map<?, ?>) Objects.requireNonNull(row.get(0)))
        .toList();
  }

  private String relation(MatchResult table) {
    String own = table.group(1) == null ? " WHERE run = '" + family.name() + "'" : "";
    String file = engine.parquet(List.of(family.file(table.group(2))));
    return Matcher.quoteReplacement("(FROM " + file + own + ")");
  }
}
