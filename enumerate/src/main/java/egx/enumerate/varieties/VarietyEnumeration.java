package egx.enumerate.varieties;

import egx.compute.AffineSemigroup;
import egx.engine.solver.Settings;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.Enumeration;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.core.ResultSink;
import egx.enumerate.core.Span;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.subsets.PrunedSearch;
import egx.enumerate.subsets.SubsetRange;
import egx.enumerate.varieties.VarietyWalk.PolytopeRange;
import egx.math.semigroup.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/**
 * Computes each variety of a family. A pruned enumeration computes the varieties up to a slack, and
 * proves that all others have more.
 *
 * @param maxSlack the largest slack of a variety that is stored, and so needs its normal form
 * @param passesOver picks, among the polytopes that have one variety, those that are counted but
 *     not computed
 */
public record VarietyEnumeration(
    VarietyFamily family, long maxSlack, boolean pruned, Predicate<LatticePolytope> passesOver)
    implements Enumeration {
  /** How many orders of some generators are tried; each may find another map onto the polytope. */
  private static final int ORDERS = 6;

  private PolytopeCosts costs() {
    return new PolytopeCosts(family, pruned, maxSlack >= family.maxDegree() / 3);
  }

  /** A lower estimate of the cost that is known at once. */
  public double leastSeconds() {
    return costs().leastSeconds();
  }

  @Override
  public List<Position> cuts(ProgressListener progress) {
    return new VarietyPlanner(costs()).cuts(progress);
  }

  @Override
  public Iterator<List<Probe>> probes(ProgressListener progress) {
    return new VarietyPlanner(costs()).forecastSample(progress).probes(this);
  }

  @Override
  public void run(Span span, Settings settings, long route, ResultSink sink) {
    runWithLedger(span, settings, route, sink);
  }

  /** Runs a span, and returns the records of its polytopes. */
  public PolytopeLedger runWithLedger(Span span, Settings settings, long route, ResultSink sink) {
    PolytopeLedger ledger = new PolytopeLedger();
    long balance =
        new VarietyWalk(family, span)
            .forEachRange(sink::arrive, range -> runRange(range, settings, route, sink, ledger));
    ledger.addResidual(() -> PolytopeLedger.FOREST, ClassCount.of(0, balance));
    return ledger;
  }

  /** The first range of a polytope owes the counts of the whole polytope (Remark 12.12). */
  private void runRange(
      PolytopeRange range, Settings settings, long route, ResultSink sink, PolytopeLedger ledger) {
    LatticePolytope polytope = range.polytope();
    SubsetRange sets = range.sets();
    ClassCount expected = sets.isFirst() ? range.expected() : ClassCount.ZERO;
    if (sets.isFirst()) {
      ledger.add(PolytopeLedger.KEY, polytope.volume(), expected);
    }
    if (range.isOneSet() && !pruned) {
      if (!expected.equals(ClassCount.ZERO) && passesOver.test(polytope)) {
        ledger.add(PolytopeLedger.PASSED_OVER, polytope.volume(), expected);
      } else {
        range.forEachBlock(block -> polytope.solveInto(sink, settings, 0).accept(block));
      }
      return;
    }
    if (!polytope.hasTrueAutomorphisms()) {
      String symmetry = "a symmetry of the polytope " + polytope.label();
      throw new IllegalStateException(symmetry + " is no affine map; please report this");
    }
    BigInteger varieties = BigInteger.ZERO;
    if (pruned) {
      new PrunedSearch(sets, settings, maxSlack, sink).run(range.newBuffer(), route);
    } else {
      long listed = range.forEachBlock(polytope.solveInto(sink, settings, route));
      varieties = BigInteger.valueOf(listed).subtract(expected.classes());
    }
    BigInteger met = sets.isFirst() ? sets.setsMet().subtract(sets.allSets()) : sets.setsMet();
    ledger.addResidual(polytope::label, new ClassCount(varieties, met));
  }

  @Override
  public void list(Consumer<ClassNames> consumer) {
    new VarietyWalk(family, Span.ALL)
        .forEachRange(
            range -> range.forEachBlock(block -> consumer.accept(range.polytope().names(block))));
  }

  /** The label of a hull is that of the variety of all its lattice points. */
  @Override
  public void listHulls(int maxVolume, ProgressListener progress, ObjLongConsumer<String> hulls) {
    family
        .upTo(maxVolume)
        .forEachPolytope(
            progress,
            (polytope, varieties) -> {
              if (!varieties.equals(ClassCount.ZERO)) {
                hulls.accept(polytope.varietyLabel(polytope.allPoints()), polytope.volume());
              }
            });
  }

  /** Runs the enumeration on each image of the variety in its polytope. */
  @Override
  public List<Place> locate(long[][] generators) {
    AffineSemigroup semigroup = AffineSemigroup.of(generators);
    if (Generators.commonSum(generators) == null
        || (family.dim() != null && semigroup.dimension() != family.dim())) {
      return List.of();
    }
    String label = semigroup.variety();
    List<Place> found = new ArrayList<>();
    for (int[] path : family.forest().paths(generators)) {
      LatticePolytope polytope = family.forest().polytopeAt(path);
      for (int[] places :
          family.hasOnlyPolytopes() ? Set.of(new int[0]) : images(polytope, generators)) {
        Position position = new Position(path, places);
        Predicate<Span> within = span -> span.contains(position, Position.BY_NUMBER);
        Consumer<ClassBlock> note =
            block -> {
              if (polytope.varietyLabel(block.mask(0)).equals(label)) {
                found.add(new Place(label, block.orbitSize(0), within));
              }
            };
        Span oneSet = new Span(position, successor(position, polytope.inside().length));
        new VarietyWalk(family, oneSet).range(polytope, path).forEachBlock(note);
      }
    }
    return found;
  }

  /** The images of a variety in its polytope, each as the places of its points. */
  static Set<int[]> images(LatticePolytope polytope, long[][] generators) {
    Set<int[]> images = new TreeSet<>(Arrays::compare);
    List<long[]> order = new ArrayList<>(Arrays.asList(generators));
    Random random = new Random(0);
    for (int i = 0; i < ORDERS; i++) {
      Collections.shuffle(order, random);
      int[] embedded = polytope.embed(order.toArray(long[][]::new));
      polytope.places(polytope.orbit(embedded)).forEach(images::add);
    }
    return images;
  }

  /** Adds 1 to the number of a set: the last missing place comes in, and the places after it go. */
  private static Position successor(Position set, int digits) {
    int kept = set.others().length;
    int place = digits - 1;
    for (; kept > 0 && set.others()[kept - 1] == place; place--) {
      kept--;
    }
    int[] others = Position.append(Arrays.copyOf(set.others(), kept), place);
    return place < 0 ? Position.END : new Position(set.hullKey(), others);
  }
}
