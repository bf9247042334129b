package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.budget.Thresholds;
import egx.math.resolution.MorseComplex;
import egx.math.resolution.Syzygies;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The two ways to the Betti table of one semigroup. A matching (Algorithm 4.15) is the quicker way
 * unless there are few relations. A resolution from the toric ideal (Algorithm 4.4) also serves
 * without a standard grading, and where reg depends on the field.
 */
public final class BettiNumbers {
  private static final long STEPS_FOR_REGULARITY = 1_000_000;

  private final SingleSemigroup single;
  private final Supplier<LaneNumbers> regularity;
  private final Lazy<MorseComplex> matching = new Lazy<>(this::match);

  /** The supplier gives reg, in its lane 0. It is asked only if the matching may get a turn. */
  public BettiNumbers(SingleSemigroup single, Supplier<LaneNumbers> regularity) {
    this.single = single;
    this.regularity = regularity;
  }

  private MorseComplex match() {
    if (!regularity.get().fieldDependent().isEmpty()) {
      throw new Budget.Inapplicable();
    }
    int reg = Math.toIntExact(regularity.get().get(0));
    return new MorseComplex(
        single.semigroup().points(), reg, single.characteristic(), single.budget());
  }

  /** reg, or else a high guess if finding it takes long. The value only orders the two ways. */
  private long quickRegularity() {
    Optional<LaneNumbers> found = single.budget().attempt(STEPS_FOR_REGULARITY, regularity);
    return found.isPresent() ? found.get().get(0) : Integer.MAX_VALUE;
  }

  /**
   * Reads an answer from the places of the Betti table. The two ways take turns until the ideal has
   * the answer or the matching is built. From then on, the matching has by far the less work.
   */
  public <T> T read(Function<List<? extends Syzygies.Place>, T> reader) {
    Supplier<T> resolved = () -> reader.apply(single.bettiNumbers().entries());
    int codimension = single.codimension(0);
    if (!single.isHomogeneous() || codimension == 0) {
      return Budget.checked(resolved);
    }
    Supplier<Optional<T>> byIdeal = () -> Optional.of(resolved.get());
    Supplier<Optional<T>> byMatching =
        () -> {
          matching.get();
          return Optional.empty();
        };
    boolean matchingFirst =
        Thresholds.startsFromMatching(single.rank(), codimension, this::quickRegularity);
    return single
        .budget()
        .cheapest(matchingFirst ? List.of(byMatching, byIdeal) : List.of(byIdeal, byMatching))
        .or(() -> Budget.withinLimits(() -> reader.apply(matching.get().places())))
        .orElseGet(() -> Budget.checked(resolved));
  }
}
