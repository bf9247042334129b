package egx.engine.invariants;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.engine.methods.LaneGroup;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.cohomology.BuchsbaumSearch.BuchsbaumVerdict;
import egx.kernel.invariants.HoleCounts;
import egx.math.budget.Budget;
import egx.math.decomposition.SimplicialCriteria;
import egx.math.polytope.Seminormality;
import egx.math.semigroup.Membership;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Decides each ring property, by the criterion that fits the kind of semigroup. Each method returns
 * the wanted lanes that have the property. Normality and seminormality do not depend on the field.
 * Cohen-Macaulay and Gorenstein hold over every field wherever the depth does.
 */
public record RingProperties(Pipeline pipeline, LaneGroup group, Lanes wanted) {
  public Lanes cohenMacaulay() {
    LaneNumbers depth = pipeline.depth();
    return group.among(wanted, lane -> depth.get(lane) == group.rank());
  }

  /** The Gorenstein lanes. A hypersurface needs no test. */
  public Lanes gorenstein() {
    Lanes cohenMacaulay = cohenMacaulay();
    Lanes open = group.among(cohenMacaulay, lane -> group.codimension(lane) > 1);
    return cohenMacaulay.andNot(open).or(open.isEmpty() ? open : gorensteinAmong(open));
  }

  /** A Cohen-Macaulay graded domain is Gorenstein exactly if h is symmetric (Theorem 8.3). */
  private Lanes gorensteinAmong(Lanes cohenMacaulay) {
    if (group.isHomogeneous()) {
      IntFunction<List<Long>> hVectors = pipeline.hVectors(cohenMacaulay);
      return group.among(cohenMacaulay, lane -> isSymmetric(hVectors.apply(lane)));
    }
    Function<SingleSemigroup, List<?>> generators =
        group.isSimplicial() ? CanonicalModule::byAperySet : CanonicalModule::byBettiNumbers;
    return group.among(cohenMacaulay, lane -> generators.apply(group.single(lane)).size() == 1);
  }

  private static boolean isSymmetric(List<Long> h) {
    return IntStream.range(0, h.size()).allMatch(i -> h.get(i).equals(h.get(h.size() - 1 - i)));
  }

  /** Whether each lane is Buchsbaum (Theorem 9.1), with its own verdict on the fields. */
  public InvariantValues buchsbaum() {
    Lanes sure = cohenMacaulay().andNot(pipeline.depth().fieldDependent());
    Lanes open = wanted.andNot(sure);
    if (open.isEmpty()) {
      return InvariantValues.column(sure);
    }
    BuchsbaumVerdict verdict = buchsbaumAmong(open);
    return new InvariantValues(sure.or(verdict.buchsbaum())::contains, verdict.fieldDependent());
  }

  private BuchsbaumVerdict buchsbaumAmong(Lanes open) {
    if (!(group instanceof SingleSemigroup single)) {
      return group.buchsbaumBySuspects(open);
    }
    if (single.isSimplicial()) {
      return new BuchsbaumVerdict(byCriteria(open, SimplicialCriteria::isBuchsbaum), Lanes.NONE);
    }
    List<Supplier<BuchsbaumVerdict>> ways = new ArrayList<>();
    ways.add(() -> BuchsbaumByBetti.of(single));
    if (single.isHomogeneous()) {
      boolean isResolved = pipeline.depth().method() == Method.TORIC_IDEAL;
      ways.add(isResolved ? 1 : 0, () -> group.buchsbaumBySuspects(open));
    }
    return group.budget().cheapest(ways);
  }

  /**
   * The normal lanes, if reg is known. A normal ring has reg below its rank, and keeps the
   * Eisenbud-Goto bound since it is Cohen-Macaulay. So a limit on this test never costs a
   * counterexample its row.
   */
  public Lanes normalGivenReg() {
    try {
      return Budget.checked(() -> isPlainlyNotNormal() ? Lanes.NONE : normal());
    } catch (TooLargeException | TimeLimitException e) {
      IntPredicate open =
          lane -> pipeline.regularity().get(lane) < group.rank() && pipeline.slack(lane) >= 0;
      if (group.among(wanted, open).isEmpty()) {
        return Lanes.NONE;
      }
      throw e;
    }
  }

  /** Whether a high reg, or Betti numbers that are known already, rule normality out. */
  private boolean isPlainlyNotNormal() {
    return group instanceof SingleSemigroup one
        && (pipeline.regularity().get(0) >= one.rank()
            || (one.isResolved()
                && one.bettiNumbers().projectiveDimension().value() > one.codimension(0)));
  }

  /** The normal lanes. Alone, Algorithm 7.4 decides, unless its volumes pass 64 bits. */
  public Lanes normal() {
    if (!pipeline.isSpanning()) {
      return Lanes.NONE;
    }
    if (group.knowsHoles()) {
      return group.withoutHoles().and(wanted);
    }
    try {
      return group.among(wanted, lane -> group.single(lane).isNormal());
    } catch (ArithmeticException e) {
      if (!hasCriterion()) {
        throw e;
      }
      return byHoles(group::withoutHoles, SimplicialCriteria::isNormal);
    }
  }

  public Lanes seminormal() {
    Supplier<Lanes> withoutBadHole = () -> wanted.andNot(HoleCounts.withBadHole(group.block()));
    List<Supplier<Lanes>> ways = new ArrayList<>();
    if (hasCriterion()) {
      ways.add(() -> byHoles(withoutBadHole, SimplicialCriteria::isSeminormal));
    }
    if (group.size() == 1) {
      Supplier<Lanes> byCells = () -> isSeminormal(group.single(0)) ? wanted : Lanes.NONE;
      ways.add(group.knowsHoles() ? 1 : 0, byCells);
    }
    return group.budget().cheapest(ways);
  }

  private static boolean isSeminormal(SingleSemigroup single) {
    long[][] points = single.semigroup().points();
    return single.isNormal()
        || Seminormality.holds(
            points, new Membership(points, single.budget())::contains, single.budget());
  }

  private boolean hasCriterion() {
    return group.isHomogeneous() || group.isSimplicial();
  }

  /**
   * Decides normality or seminormality by the holes, or without a standard grading by the
   * criterion. A reg above the rank rules both out at once (Lemma 7.9).
   */
  private Lanes byHoles(Supplier<Lanes> holes, Predicate<SimplicialCriteria> criterion) {
    if (group.isHomogeneous()) {
      LaneNumbers regularity = pipeline.regularity();
      Lanes open = group.among(wanted, lane -> regularity.get(lane) <= group.rank());
      return open.isEmpty() ? open : open.and(holes.get());
    }
    return byCriteria(wanted, criterion);
  }

  private Lanes byCriteria(Lanes lanes, Predicate<SimplicialCriteria> criterion) {
    return group.among(lanes, lane -> criterion.test(group.single(lane).criteria()));
  }
}
