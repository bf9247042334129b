package egx.compute.internal;

import java.util.List;

/**
 * One way to the homological invariants of a semigroup. Points are in coordinates of G. All but the
 * depth need a standard grading.
 */
public interface Method {
  /** A point at which H^index is not zero. */
  record Cohomology(long[] point, int index) {}

  /** The name that users see. */
  String name();

  long regularity();

  int depth();

  /** The numerator of the Hilbert series over (1 - t)^dim; it may end in zeros. */
  long[] hVector();

  /** Cohomology at the level of the regularity, with the least index that has some. */
  Cohomology witness();

  /** A point in each class modulo the rays whose summand attains the regularity. */
  List<long[]> attainingClasses();

  /** Whether the answers given so far are proved for every characteristic. */
  boolean fieldIndependent();
}
