package egx.compute.internal;

import egx.compute.internal.lattice.Vectors;
import egx.compute.internal.resolution.Resolution;
import java.util.List;
import java.util.function.Supplier;

/** Invariants from the Betti numbers over a polynomial ring over which K[B] is finite. */
final class ResolutionMethod implements Method {
  private final String name;
  private final long[][] variables;
  private final Lazy<Resolution> resolution;

  ResolutionMethod(String name, long[][] variables, Supplier<Resolution> resolution) {
    this.name = name;
    this.variables = variables;
    this.resolution = new Lazy<>(resolution);
  }

  Resolution resolution() {
    return resolution.get();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public long regularity() {
    return resolution().corner().level();
  }

  /** By the Auslander-Buchsbaum formula. */
  @Override
  public int depth() {
    return variables.length - resolution().projectiveDimension();
  }

  @Override
  public long[] hVector() {
    return resolution().hVector(variables.length - variables[0].length);
  }

  /** In n variables, the corner β(p, b) is the dimension of H^(n-p) at b minus all variables. */
  @Override
  public Cohomology witness() {
    Resolution.Entry corner = resolution().corner();
    return new Cohomology(
        Vectors.minus(corner.point(), Vectors.total(variables)), variables.length - corner.index());
  }

  /** Valid when the variables are the rays, for then the resolution splits by summands. */
  @Override
  public List<long[]> attainingClasses() {
    long regularity = regularity();
    return resolution().entries().stream()
        .filter(entry -> entry.level() == regularity && entry.betti() > 0)
        .map(Resolution.Entry::point)
        .toList();
  }

  @Override
  public boolean fieldIndependent() {
    return resolution().fieldIndependent();
  }
}
