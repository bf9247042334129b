package egx.compute.bulk;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.internal.CrossChecker;
import egx.compute.internal.Pipeline;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A homogeneous semigroup computed afresh, alone, by two independent methods. */
public final class SecondOpinion {
  private final @Nullable Results results;
  private final Optional<String> leftOut;
  private final List<String> disagreements;
  private final List<CrossChecker.Answers> answers;

  private SecondOpinion(
      @Nullable Results results,
      Optional<String> leftOut,
      List<String> disagreements,
      List<CrossChecker.Answers> answers) {
    this.results = results;
    this.leftOut = leftOut;
    this.disagreements = disagreements;
    this.answers = answers;
  }

  /**
   * The second method gets about a minute. If that is too little, so does the kernel's plain twin.
   */
  public static SecondOpinion of(long[][] generators, Settings settings) {
    try {
      Pipeline pipeline = new Pipeline(settings.single(generators));
      // The optional columns come last, so that they cannot use up the time of the check.
      Solver.results(pipeline, settings.withoutColumns());
      CrossChecker checker = new CrossChecker(pipeline);
      CrossChecker.Comparison comparison = checker.bySecondMethod(CrossChecker.STEPS);
      Optional<String> leftOut = comparison.check().leftOut();
      if (leftOut.isPresent()) {
        comparison = checker.byPlainTwin(CrossChecker.STEPS);
      }
      return new SecondOpinion(
          Solver.results(pipeline, settings),
          leftOut,
          comparison.check().disagreements(),
          comparison.answers());
    } catch (TooLargeException | TimeLimitException e) {
      return new SecondOpinion(
          null, Optional.of(String.valueOf(e.getMessage())), List.of(), List.of());
    }
  }

  /** Its block of one; null if that passed a limit. */
  public @Nullable Results results() {
    return results;
  }

  /** Why no independent method finished, if none did. */
  public Optional<String> leftOut() {
    return leftOut;
  }

  /** Whether the plain twin took the place of the method that was left out. */
  public boolean isByTwin() {
    return leftOut.isPresent() && answers.size() > 1;
  }

  /** A sentence for each invariant on which the two computations differ. */
  public List<String> disagreements() {
    return disagreements;
  }

  /**
   * A sentence if a method has another reg, degree or depth than the one stored. The methods' own
   * values are used, so a fault on the way from them to the {@link Results} cannot hide.
   */
  public Optional<String> objection(String invariant, long stored) {
    return answers.stream()
        .filter(method -> !Objects.equals(method.values().get(invariant), stored))
        .findFirst()
        .map(
            method ->
                invariant
                    + " is stored as "
                    + stored
                    + " but recomputed as "
                    + method.values().get(invariant)
                    + " by "
                    + method.source());
  }
}
