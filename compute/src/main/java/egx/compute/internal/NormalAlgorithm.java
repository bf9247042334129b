package egx.compute.internal;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.choice.Method;
import egx.compute.internal.lanes.Column;
import egx.compute.internal.lanes.Lanes;
import egx.compute.internal.pivoting.Normality;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The invariants of a normal semigroup, which by Hochster's theorem is Cohen-Macaulay over every
 * field. See "Normality" in method.md.
 */
final class NormalAlgorithm implements Algorithm {
  private final Single single;

  NormalAlgorithm(Single single) {
    this.single = single;
  }

  private Normality.Series series() {
    return single.normality().orElseThrow(Budget.Inapplicable::new);
  }

  @Override
  public Method method() {
    return Method.NORMALITY;
  }

  @Override
  public Column regularity() {
    return Column.of(Algorithm.polynomial(series().h()).size() - 1, method(), true);
  }

  @Override
  public Column depth() {
    series();
    return Column.of(single.rank(), method(), true);
  }

  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    List<Long> h = Algorithm.polynomial(series().h());
    return lane -> h;
  }

  @Override
  public Cohomology witness() {
    return new Cohomology(series().corner(), single.rank());
  }

  /** Its cells do not tell the summands apart. */
  @Override
  public List<long[]> attainingClasses() {
    throw new Budget.Inapplicable();
  }
}
