package egx.driver.verify;

import egx.check.IndependentCheck;
import egx.driver.io.Console;
import egx.driver.io.Parallel;
import egx.driver.job.Check;
import egx.driver.job.Recomputation;
import egx.driver.job.StoredSummands;
import egx.driver.job.Subject;
import egx.engine.invariants.Invariant;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.results.run.Plan;
import egx.results.run.Run;
import egx.results.table.SemigroupRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recomputes chosen semigroups on all cores, each alone and by two methods (Remark 15.4). */
public final class Recomputer {
  private record Recomputed(String where, IndependentCheck check, Optional<String> problem) {}

  private final Subject subject;
  private final Console console;
  private final List<Callable<Recomputed>> steps = new ArrayList<>();
  private @Nullable Plan plan;

  public Recomputer(Subject subject, Console console) {
    this.subject = subject;
    this.console = console;
  }

  Recomputer addAll(List<SampledRow> rows) {
    rows.forEach(row -> steps.add(() -> recompute(row)));
    return this;
  }

  /**
   * Adds a set without a row, with some of the subject's optional columns. The methods must agree,
   * and the test must have no objection.
   */
  public void add(
      String where,
      long[][] generators,
      Predicate<Invariant> columns,
      Function<IndependentCheck, Optional<String>> test) {
    steps.add(
        () -> {
          Settings settings = Recomputation.settings(subject, columns);
          IndependentCheck check = IndependentCheck.of(generators, settings);
          Optional<String> disagreement = check.disagreements().stream().findFirst();
          return new Recomputed(where, check, disagreement.or(() -> test.apply(check)));
        });
  }

  /** A counterexample must be confirmed. Any other row must only not be contradicted. */
  private Recomputed recompute(SampledRow sampled) throws IOException {
    SemigroupRow row = sampled.row();
    Recomputation fresh = Recomputation.of(subject, sampled.run(), row);
    Optional<String> problem = row.slack() < 0 ? fresh.doubtAbout(row) : fresh.contradiction(row);
    if (!sampled.file().equals(Run.AUDIT)) {
      problem = problem.or(() -> StoredSummands.objection(subject, row, sampled.everyField()));
    }
    Plan units = plan(sampled.run());
    problem = problem.or(() -> subject.objectionToRow(units, sampled.unit(), row));
    Results results = fresh.check().results();
    boolean claimed = sampled.everyField() && row.unanswered() == null;
    if (problem.isEmpty() && claimed && results != null && !results.holdsOverEveryField(0)) {
      problem = Optional.of("it does not hold over every field, as claimed");
    }
    String file = sampled.run().store().locate(sampled.file());
    return new Recomputed(file + ", " + subject.naming().label(row), fresh.check(), problem);
  }

  private synchronized Plan plan(Run run) throws IOException {
    if (plan == null) {
      // The shards of a family have one plan.
      plan = run.plan();
    }
    return plan;
  }

  /**
   * Recomputes all that was added.
   *
   * @param what says what was added
   * @param powers say which errors would have been caught. They are stated only if each semigroup
   *     had a second method.
   */
  public Check.Outcome run(String what, List<String> powers) throws IOException {
    List<String> problems = new ArrayList<>();
    Map<String, Integer> leftOut = new TreeMap<>();
    int byTwin = 0;
    for (Recomputed finding : Parallel.map(steps, Callable::call, "semigroups", console)) {
      finding.problem.ifPresent(problem -> problems.add(finding.where + ": " + problem));
      if (finding.check.isByTwin()) {
        byTwin++;
      } else {
        finding.check.leftOut().ifPresent(reason -> leftOut.merge(reason, 1, Integer::sum));
      }
    }
    StringBuilder text = new StringBuilder(what + ", by two independent methods");
    if (byTwin > 0) {
      text.append("; for " + byTwin + " of them the second was the kernel's plain twin");
    }
    leftOut.forEach(
        (reason, count) ->
            text.append("; " + count + " of them had no second opinion (" + reason + ")"));
    Check.Outcome outcome = Check.Outcome.of(problems, text.toString());
    return leftOut.isEmpty() ? outcome.and(new Check.Outcome(List.of(), powers)) : outcome;
  }
}
