package egx.engine.solver;

import egx.engine.invariants.Invariant;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.lattice.Elimination;
import egx.math.lattice.Vectors;
import egx.math.polytope.Normality;
import egx.math.semigroup.Semigroup;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A variety that a hunt looks at. Each invariant is found when first asked for, within a number of
 * steps and without a clock. A candidate belongs to one thread.
 */
public final class SearchCandidate {
  private final long[][] generators;
  private final Budget budget = Budget.unlimited();
  private final Lazy<Pipeline> pipeline;
  private final Map<Invariant, Optional<Object>> known = new EnumMap<>(Invariant.class);

  /** The generators must be distinct, have coordinate sum 1, and span all of Z^dim. */
  public SearchCandidate(long[][] generators, Settings settings) {
    this.generators = generators;
    pipeline =
        new Lazy<>(
            () ->
                new Pipeline(
                    SingleSemigroup.forHunt(
                        Semigroup.of(generators, budget),
                        settings.characteristic(),
                        settings.method().named,
                        budget)));
  }

  public long[][] generators() {
    return generators;
  }

  /** The answer to a question; empty if it takes more steps, or passes a limit on size. */
  public <T> Optional<T> askWithin(long steps, Function<SearchCandidate, T> question) {
    return budget.attempt(steps, () -> question.apply(this));
  }

  /** A Long, a Boolean, a list or null. Only a question within {@link #askWithin} may call this. */
  public @Nullable Object value(Invariant column) {
    return known.computeIfAbsent(column, any -> Optional.ofNullable(find(column))).orElse(null);
  }

  private @Nullable Object find(Invariant column) {
    return switch (column) {
      case DIM -> (long) generators[0].length;
      case CODIM -> (long) generators.length - generators[0].length;
      case DEGREE -> Normality.volume(generators, budget);
      case SLACK -> number(Invariant.DEGREE) - number(Invariant.CODIM) - number(Invariant.REG);
      default -> pipeline.get().values(column, Lanes.all(1)).byLane().apply(0);
    };
  }

  /** The value of an invariant that is always a number. */
  public long number(Invariant column) {
    return (Long) Objects.requireNonNull(value(column));
  }

  /** Whether a question has found reg, and reg breaks the Eisenbud-Goto bound. */
  public boolean isKnownToBreakTheBound() {
    return known.containsKey(Invariant.REG) && number(Invariant.SLACK) < 0;
  }

  /** The determinant of the Gram matrix, which isomorphic varieties share, and few others. */
  public BigInteger gramDeterminant() {
    long[][] rows = Vectors.transpose(generators);
    long[][] gram = Vectors.map(rows, row -> Vectors.apply(rows, row));
    Elimination matrix = new Elimination(gram);
    IntStream.range(0, gram.length).forEach(k -> matrix.pivot(k, k));
    return matrix.get(gram.length - 1, gram.length - 1);
  }
}
