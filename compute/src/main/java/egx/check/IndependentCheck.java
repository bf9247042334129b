package egx.check;

import egx.check.ReferenceInvariants.Finding;
import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.Pipeline;
import egx.engine.solver.Results;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.engine.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A homogeneous semigroup computed afresh, alone, by two independent methods.
 *
 * @param results those of the first method, as a block of one; null if it passed a limit
 * @param leftOut why no independent method finished, if none did
 * @param isByTwin whether {@link PlainCohomology} took the place of the method that was left out
 * @param disagreements a sentence for each invariant on which the two computations differ
 */
public record IndependentCheck(
    @Nullable Results results,
    Optional<String> leftOut,
    boolean isByTwin,
    List<String> disagreements,
    @Nullable ReferenceInvariants references) {
  /** The second method gets about a minute. If it needs more, {@link PlainCohomology} gets one. */
  public static IndependentCheck of(long[][] generators, Settings settings) {
    try {
      Pipeline pipeline = new SemigroupEngine(generators, settings).pipeline();
      // The optional columns come last, so that they cannot use up the time of the check.
      Solver.results(pipeline, settings.withoutColumns());
      CrossChecker checker = new CrossChecker(pipeline);
      CrossChecker.Comparison comparison = checker.bySecondMethod(CrossChecker.STEPS);
      Optional<String> leftOut = comparison.leftOut();
      if (leftOut.isPresent()) {
        comparison = checker.byPlainTwin(CrossChecker.STEPS);
      }
      return new IndependentCheck(
          Solver.results(pipeline, settings),
          leftOut,
          leftOut.isPresent() && comparison.leftOut().isEmpty(),
          comparison.disagreements(),
          new ReferenceInvariants(pipeline, comparison.answers()));
    } catch (TooLargeException | TimeLimitException e) {
      Optional<String> reason = Optional.of(String.valueOf(e.getMessage()));
      return new IndependentCheck(null, reason, false, List.of(), null);
    }
  }

  /**
   * Says how the methods contradict each other, or the stored values of the columns that were
   * computed here. Both arguments take the key of a column.
   */
  public List<String> objections(
      Predicate<String> isStored, Function<String, @Nullable Object> stored) {
    List<String> found = new ArrayList<>(disagreements);
    Stream.of(Invariant.values())
        .map(Invariant::key)
        .filter(key -> isStored.test(key) && reported(key).isPresent())
        .forEach(key -> objection(key, stored.apply(key)).ifPresent(found::add));
    return found;
  }

  /**
   * A sentence if the {@link Results}, or some way of the {@link ReferenceInvariants}, which this
   * call runs, has another value than the stored one. The ways' own values are compared, so a fault
   * between them and the results cannot hide.
   *
   * @param stored as {@link Results#value} gives it. Null says that there is no such value, so do
   *     not ask about one that passed a limit.
   */
  public Optional<String> objection(String key, @Nullable Object stored) {
    String sentence = "%s is stored as %s but recomputed as %s by %s";
    List<Finding> ways = references == null ? List.of() : references.findings(key);
    return Stream.concat(ways.stream(), reported(key).stream())
        .filter(finding -> !Objects.equals(finding.value(), stored))
        .findFirst()
        .map(finding -> sentence.formatted(key, stored, finding.value(), finding.source()));
  }

  /** The value in the results; empty if the column was not asked for, or passed a limit. */
  private Optional<Finding> reported(String key) {
    return results == null || results.unanswered(0).containsKey(key)
        ? Optional.empty()
        : Invariant.named(key)
            .filter(column -> !column.isOptional() || results.columns().contains(column))
            .map(column -> new Finding("the fastest method", results.value(column, 0)));
  }
}
