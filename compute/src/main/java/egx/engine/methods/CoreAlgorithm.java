package egx.engine.methods;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.invariants.HoleCounts;
import egx.math.budget.Budget;
import egx.math.lattice.Apexes;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Semigroup;
import egx.math.semigroup.VarietyCore;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Answers for a semigroup by running one method on its {@link VarietyCore} (Theorem 14.6). The core
 * is sought at the first question, and the algorithm is inapplicable if there is none.
 */
public record CoreAlgorithm(
    SingleSemigroup whole, Supplier<Optional<CoreAlgorithm.Core>> search, Method method)
    implements Algorithm {
  /**
   * A core that is smaller than its semigroup.
   *
   * @param base the semigroup of the core, with generators in the coordinates of the whole's group
   */
  record Core(VarietyCore removal, SingleSemigroup base) {
    /** The semigroup without its apexes, or else without its spare lines too, if it has any. */
    static Optional<Core> of(SingleSemigroup whole, boolean keepsLines) {
      if (!whole.isHomogeneous() || !MethodOrder.seeksCore(whole.rank())) {
        return Optional.empty();
      }
      long[][] points = whole.semigroup().points();
      VarietyCore removal = VarietyCore.of(points, whole.rank(), keepsLines).orElse(null);
      if (removal == null || !(keepsLines || removal.lines() > 0)) {
        return Optional.empty();
      }
      Semigroup base = Semigroup.of(removal.select(points), whole.budget());
      return Optional.of(
          new Core(
              removal, new SingleSemigroup(base, whole.characteristic(), null, whole.budget())));
    }
  }

  static List<Algorithm> all(
      SingleSemigroup whole, Supplier<Optional<Core>> search, List<Method> methods) {
    return methods.stream().<Algorithm>map(m -> new CoreAlgorithm(whole, search, m)).toList();
  }

  private Core core() {
    return search.get().orElseThrow(Budget.Inapplicable::new);
  }

  private SingleSemigroup base() {
    return core().base;
  }

  private Algorithm onCore() {
    return base().direct(method);
  }

  @Override
  public LaneNumbers regularity() {
    return onCore().regularity();
  }

  /** Each apex adds 1 to the depth. A spare line does so only if the semigroup is normal. */
  @Override
  public LaneNumbers depth() {
    LaneNumbers depth = onCore().depth();
    VarietyCore removal = core().removal;
    int gain = lacksLines() && base().isNormal() ? removal.lostRank() : removal.apexes();
    return LaneNumbers.of(depth.get(0) + gain, method, depth.fieldDependent().isEmpty());
  }

  /** Spare lines add holes. The core then only tells up to which degree they must be counted. */
  @Override
  public IntFunction<List<Long>> hVectors(Lanes lanes) {
    if (method != Method.LOCAL_COHOMOLOGY || !lacksLines()) {
      return onCoreIf(!lacksLines()).hVectors(lanes);
    }
    // Apexes change neither h nor rank - depth, but they multiply the holes.
    int top = Math.toIntExact(regularity().get(0) + whole.rank() - depth().get(0));
    return HoleCounts.hVectors(whole.baseOfCone().block(), lanes, lane -> top);
  }

  /** The witness of the core, moved by the apexes (Lemma 14.9). */
  @Override
  public Cohomology witness() {
    Cohomology found = onCoreIf(!lacksLines() || !base().isNormal()).witness();
    VarietyCore removal = core().removal;
    long[][] points = whole.semigroup().points();
    long[] apexes = new long[whole.rank()];
    Apexes.find(points).stream()
        .filter(p -> Arrays.binarySearch(removal.kept(), p) < 0)
        .forEach(p -> Vectors.addMultiple(apexes, 1, points[p]));
    return new Cohomology(
        Vectors.minus(base().semigroup().lattice().embed(found.point()), apexes),
        found.index() + removal.apexes());
  }

  @Override
  public List<long[]> attainingClasses() {
    return onCoreIf(!lacksLines()).attainingClasses().stream()
        .map(base().semigroup().lattice()::embed)
        .toList();
  }

  /** The degree of the whole semigroup, from the Hilbert series of the core. */
  public long degree() {
    return onCore().hVectors(base().lanes()).apply(0).stream()
        .reduce((long) core().removal.lines(), Math::addExact);
  }

  /** Whether spare lines were removed, and not only apexes. */
  public boolean lacksLines() {
    return core().removal.lines() > 0;
  }

  /** The algorithm on the core, for a question whose answer does not always carry over. */
  private Algorithm onCoreIf(boolean carriesOver) {
    if (!carriesOver) {
      throw new Budget.Inapplicable();
    }
    return onCore();
  }
}
