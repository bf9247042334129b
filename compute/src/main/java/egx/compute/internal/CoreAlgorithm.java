package egx.compute.internal;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.choice.Method;
import egx.compute.internal.lanes.Column;
import egx.compute.internal.lanes.Lanes;
import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.variety.Core;
import java.util.List;
import java.util.function.IntFunction;

/** The answers for a semigroup from those of an algorithm on its {@link Core}. */
final class CoreAlgorithm implements Algorithm {
  private final Single whole;
  private final Core core;
  private final Single base;
  private final Algorithm inner;

  /** The generators of the base are points of the whole, in the coordinates of its group. */
  CoreAlgorithm(Single whole, Core core, Single base, Algorithm inner) {
    this.whole = whole;
    this.core = core;
    this.base = base;
    this.inner = inner;
  }

  @Override
  public Method method() {
    return inner.method();
  }

  @Override
  public Column regularity() {
    return inner.regularity();
  }

  /** A line adds to the depth only if there is no hole. */
  @Override
  public Column depth() {
    Column depth = inner.depth();
    int gain = lacksLines() && base.normality().isPresent() ? core.lostRank() : core.apexes();
    return Column.of(depth.get(0) + gain, method(), depth.fieldDependent().isEmpty());
  }

  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    return ofCone().hVectors(lanes);
  }

  /** The variable of each apex has H^1 at its inverse. */
  @Override
  public Cohomology witness() {
    Cohomology found = ofCone().witness();
    long[][] points = whole.semigroup().points();
    long[] apexes = Vectors.minus(Vectors.total(points), Vectors.total(core.select(points)));
    return new Cohomology(
        Vectors.minus(base.semigroup().lattice().embed(found.point()), apexes),
        found.index() + core.apexes());
  }

  @Override
  public List<long[]> attainingClasses() {
    return ofCone().attainingClasses().stream().map(base.semigroup().lattice()::embed).toList();
  }

  /** From the Hilbert series of the core. */
  long degree() {
    return inner.hVectors(base.lanes()).apply(0).stream()
        .reduce((long) core.lines(), Math::addExact);
  }

  boolean lacksLines() {
    return core.lines() > 0;
  }

  /** More lines keep reg, but have more holes, and other points with cohomology. */
  private Algorithm ofCone() {
    if (lacksLines()) {
      throw new Budget.Inapplicable();
    }
    return inner;
  }
}
