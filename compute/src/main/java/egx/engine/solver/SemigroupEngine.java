package egx.engine.solver;

import egx.engine.invariants.Invariant;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import egx.math.semigroup.Generators;
import egx.math.semigroup.Semigroup;
import org.jspecify.annotations.Nullable;

/**
 * All work on one semigroup. Each construction is made when it is first needed and then kept, and
 * one clock, which starts now, limits them all. An engine belongs to one thread.
 */
public final class SemigroupEngine {
  /** The generators as they were given, the redundant ones too. */
  public final long[][] generators;

  public final Settings settings;
  public final Budget budget;
  private final Lazy<SingleSemigroup> single = new Lazy<>(this::reduce);
  private final Lazy<Pipeline> pipeline;

  public SemigroupEngine(long[][] generators, Settings settings) {
    this.generators = Generators.checked(generators);
    this.settings = settings;
    budget = new Budget(settings.timeLimit());
    pipeline = new Lazy<>(() -> new Pipeline(single.get(), settings.polytope()));
  }

  private SingleSemigroup reduce() {
    Semigroup semigroup = Budget.checked(() -> Semigroup.of(generators, budget));
    return new SingleSemigroup(
        semigroup, settings.characteristic(), settings.method().named, budget);
  }

  public SingleSemigroup single() {
    return single.get();
  }

  public Semigroup semigroup() {
    return single().semigroup();
  }

  public Pipeline pipeline() {
    return pipeline.get();
  }

  /** The value of an invariant: a Long, a Boolean or a list, or null if the semigroup has none. */
  public @Nullable Object value(Invariant invariant) {
    return Budget.checked(() -> pipeline().values(invariant, Lanes.all(1))).byLane().apply(0);
  }
}
