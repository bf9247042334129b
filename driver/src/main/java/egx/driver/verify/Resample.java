package egx.driver.verify;

import egx.compute.bulk.Results;
import egx.compute.bulk.SecondOpinion;
import egx.driver.io.Console;
import egx.driver.io.Parallel;
import egx.driver.io.Text;
import egx.driver.run.Job;
import egx.driver.run.Recomputation;
import egx.driver.run.StoredRows;
import egx.driver.run.SweepJob;
import egx.enumerate.classes.Points;
import egx.enumerate.classes.Sampler;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.RunGroup;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import egx.results.table.SummaryRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** Recomputes chosen semigroups, each alone and by two methods, on all cores. */
final class Resample {
  /**
   * What a set of recomputations showed.
   *
   * @param byTwin how many had only the plain twin of the kernel as their second opinion
   * @param leftOut how many had no second opinion, by reason
   */
  record Outcome(List<String> problems, int byTwin, Map<String, Integer> leftOut) {
    /** The words after the list of what was recomputed. */
    String describe() {
      StringBuilder text = new StringBuilder(", by two independent methods");
      if (byTwin > 0) {
        text.append("; for ")
            .append(byTwin)
            .append(" of them the second was the kernel's plain twin");
      }
      leftOut.forEach(
          (reason, count) ->
              text.append("; " + count + " of them had no second opinion (" + reason + ")"));
      return text.toString();
    }
  }

  private record Finding(SecondOpinion opinion, Optional<String> problem) {}

  private final Parameters parameters;
  private final StoredRows rows;
  private final Optional<Job> job;
  private final Plan plan;
  private final List<Callable<Finding>> steps = new ArrayList<>();

  Resample(RunGroup group) throws IOException {
    parameters = group.parameters();
    rows = new StoredRows(parameters);
    job = Job.of(parameters);
    plan = group.runs().get(0).plan();
  }

  void add(List<Pick> picks) {
    picks.forEach(pick -> steps.add(() -> recompute(pick)));
  }

  /** A counterexample must be confirmed; any other row must just not be contradicted. */
  private Finding recompute(Pick pick) {
    SemigroupRow row = pick.row();
    Recomputation fresh = Recomputation.of(parameters, rows.generators(row));
    Results results = fresh.opinion().results();
    boolean overclaimed = pick.everyField() && results != null && !results.holdsOverEveryField(0);
    return new Finding(
        fresh.opinion(),
        (row.slack() < 0 ? fresh.doubtAbout(row) : fresh.contradiction(row))
            .or(() -> job.flatMap(known -> known.misnaming(plan, pick.unit(), row)))
            .or(
                () ->
                    Optional.ofNullable(
                        overclaimed ? "it does not hold over every field, as claimed" : null))
            .map(
                text ->
                    pick.run().store().locate(pick.file()) + ", " + rows.label(row) + ": " + text));
  }

  /** For a sweep without an audit sample: random sets must at least have a place in the summary. */
  void addRandomSets(Parameters.Sweep sweep, List<SummaryRow> summary, int count, long seed) {
    Set<SummaryKey> keys = summary.stream().map(SummaryRow::key).collect(Collectors.toSet());
    Sampler sampler = new Sampler(SweepJob.family(sweep), seed);
    Points points = new Points(sweep.d(), sweep.alpha());
    for (int i = 0; i < count; i++) {
      long[][] generators = points.get(sampler.next());
      steps.add(() -> lookUp(sweep, keys, generators));
    }
  }

  private Finding lookUp(Parameters.Sweep sweep, Set<SummaryKey> keys, long[][] generators) {
    SecondOpinion opinion = Recomputation.of(parameters, generators).opinion();
    List<String> problems = new ArrayList<>(opinion.disagreements());
    Results fresh = opinion.results();
    if (fresh != null) {
      SummaryKey key =
          new SummaryKey(
              sweep.d(),
              (long) sweep.alpha(),
              fresh.dim(),
              fresh.degree(0),
              fresh.codim(0),
              fresh.reg(0));
      if (!keys.contains(key)) {
        problems.add("it has " + TableAudit.describe(key) + ", which the summary lacks");
      }
    }
    return new Finding(
        opinion,
        problems.stream().findFirst().map(text -> Text.generators(generators) + ": " + text));
  }

  Outcome run(Console console) throws IOException {
    List<String> problems = new ArrayList<>();
    Map<String, Integer> leftOut = new TreeMap<>();
    int byTwin = 0;
    for (Finding finding : Parallel.run(steps, "semigroups", console)) {
      finding.problem.ifPresent(problems::add);
      if (finding.opinion.isByTwin()) {
        byTwin++;
      } else {
        finding.opinion.leftOut().ifPresent(reason -> leftOut.merge(reason, 1, Integer::sum));
      }
    }
    return new Outcome(problems, byTwin, leftOut);
  }
}
