package egx.compute.internal;

import egx.compute.UndefinedException;
import egx.compute.internal.decomposition.SimplicialCriteria;
import egx.compute.internal.lanes.HoleCounts;
import egx.compute.internal.resolution.Resolution;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decides each ring property of one semigroup by the criterion that fits its kind. */
public final class RingProperties {
  private final Semigroup semigroup;
  private final Methods methods;
  private final Lazy<SimplicialCriteria> simplicial;

  public RingProperties(Semigroup semigroup, Methods methods) {
    this.semigroup = semigroup;
    this.methods = methods;
    simplicial =
        new Lazy<>(
            () ->
                new SimplicialCriteria(
                    methods.summands(), semigroup.points(), semigroup.rayPoints()));
  }

  public boolean isCohenMacaulay() {
    return methods.depth() == semigroup.rank();
  }

  public boolean isGorenstein() {
    if (!isCohenMacaulay()) {
      return false;
    }
    if (semigroup.codimension() <= 1) {
      return true;
    }
    if (semigroup.isHomogeneous()) {
      return isSymmetric(methods.ask(Method::hVector));
    }
    if (semigroup.isSimplicial()) {
      return simplicial.get().isGorenstein();
    }
    return 1
        == methods.bettiNumbers().entries().stream()
            .filter(entry -> entry.index() == semigroup.codimension())
            .mapToLong(Resolution.Entry::betti)
            .sum();
  }

  /** Stanley: a Cohen-Macaulay graded domain is Gorenstein exactly if its h-vector is symmetric. */
  static boolean isSymmetric(long[] hVector) {
    long[] h = trimmed(hVector);
    return IntStream.range(0, h.length).allMatch(i -> h[i] == h[h.length - 1 - i]);
  }

  /** The h-vector without its trailing zeros. */
  public static long[] trimmed(long[] hVector) {
    int length = hVector.length;
    while (hVector[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(hVector, length);
  }

  public boolean isBuchsbaum() {
    if (isCohenMacaulay()) {
      return true;
    }
    if (!semigroup.isSimplicial()) {
      throw new UndefinedException(
          "egx has no Buchsbaum test off the simplicial and Cohen-Macaulay cases");
    }
    return simplicial.get().isBuchsbaum();
  }

  public boolean isNormal() {
    if (semigroup.isHomogeneous()) {
      return !tooIrregularToBeSeminormal() && methods.block().normal()[0];
    }
    return requireSimplicial("normality").isNormal();
  }

  public boolean isSeminormal() {
    if (semigroup.isHomogeneous()) {
      return !tooIrregularToBeSeminormal() && HoleCounts.seminormal(methods.block())[0];
    }
    return requireSimplicial("seminormality").isSeminormal();
  }

  /** The local cohomology of a seminormal ring lies in degrees up to 0 (Bruns, Li and Römer). */
  private boolean tooIrregularToBeSeminormal() {
    return methods.regularity() > semigroup.rank();
  }

  private SimplicialCriteria requireSimplicial(String property) {
    if (!semigroup.isSimplicial()) {
      throw new UndefinedException(
          "egx tests " + property + " only for simplicial or homogeneous semigroups");
    }
    return simplicial.get();
  }
}
