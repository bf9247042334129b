package egx.compute;

import egx.engine.invariants.Invariant;
import java.util.List;

/**
 * The convex hull P of the generators of a homogeneous {@link AffineSemigroup}. Its lattice is the
 * one that the generators span, unless the semigroup comes from {@link AffineSemigroup#asPolytope}.
 * The methods share the work, the limits and the exceptions of the semigroup.
 */
public final class Polytope {
  private final AffineSemigroup semigroup;

  Polytope(AffineSemigroup semigroup) {
    this.semigroup = semigroup;
  }

  /** The number of lattice points of P. */
  public long latticePoints() {
    return (Long) semigroup.value(Invariant.LATTICE_POINTS);
  }

  /** The number of lattice points in the relative interior of P. */
  public long interiorPoints() {
    return (Long) semigroup.value(Invariant.INTERIOR_POINTS);
  }

  /** The number of facets of P. */
  public long facets() {
    return (Long) semigroup.value(Invariant.FACETS);
  }

  /** Whether every lattice point of P is a generator. */
  public boolean isFull() {
    return (Boolean) semigroup.value(Invariant.FULL);
  }

  /** The coefficients of the Ehrhart series' numerator. Their sum is the normalised volume. */
  public List<Long> hStar() {
    return ((List<?>) semigroup.value(Invariant.H_STAR)).stream().map(Long.class::cast).toList();
  }

  /** The lattice width of P. */
  public long width() {
    return (Long) semigroup.value(Invariant.WIDTH);
  }

  /** The index of the lattice that the generators span in the lattice of P. */
  public long latticeIndex() {
    return (Long) semigroup.value(Invariant.LATTICE_INDEX);
  }

  /** Whether each lattice point of each multiple kP is a sum of k lattice points of P. */
  public boolean isIdp() {
    return (Boolean) semigroup.value(Invariant.IDP);
  }
}
