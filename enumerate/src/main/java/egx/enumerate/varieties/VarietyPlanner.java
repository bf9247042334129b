package egx.enumerate.varieties;

import egx.compute.bulk.Binomials;
import egx.compute.bulk.LatticePolytope;
import egx.enumerate.Meter;
import egx.enumerate.Position;
import egx.enumerate.plan.Costs;
import egx.enumerate.plan.HullCosts;
import egx.enumerate.plan.Quantiles;
import egx.enumerate.subsets.PrunedHull;
import egx.enumerate.subsets.SubsetRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Plans a sweep by degree, from a sample of its polytopes. It goes through the forest by the number
 * of vertices, and lists the children of only some polytopes of each level. Those stand for the
 * others.
 *
 * @param allRows whether every variety is stored, which takes its normal form
 */
record VarietyPlanner(Varieties family, boolean pruned, boolean allRows) {
  private static final int PILOT_PARENTS = 100;
  private static final int PARENTS_PER_UNIT = 2;

  /** Below this number of free points, it is not worth finding the symmetries. */
  private static final int FEW_POINTS = 8;

  /** Costs are in seconds on one core, roughly. */
  private static final double ROW_COST = 2e-5;

  /** A polytope of the sample, with a guess at the cost of its descendants. */
  private record Node(HullCosts.Drawn drawn, Supplier<LatticePolytope> polytope, double promise) {}

  /** A node that was drawn, and how many polytopes each of its children stands for. */
  private record Parent(Node node, double weight) {}

  /** The positions between the units, ascending. They depend on the components alone. */
  List<Position> cuts(Meter meter) {
    int units = draw(PILOT_PARENTS, meter).units();
    return draw(Math.max(PILOT_PARENTS, Quantiles.samples(units, PARENTS_PER_UNIT)), meter)
        .cuts(units);
  }

  /**
   * Roughly the cost of one polytope, the largest cone over a segment. It is known at once, while a
   * sample of a hopeless family would itself take too long.
   */
  double leastSeconds() {
    double exhaustive = lanes(family.dim(), family.maxDegree() - 1) / 2;
    return pruned
        ? Math.min(exhaustive, StrictMath.exp(0.3 * family.maxDegree() - 10))
        : exhaustive;
  }

  HullCosts forForecast(Meter meter) {
    return draw(10 * PILOT_PARENTS, meter);
  }

  private HullCosts draw(int parents, Meter meter) {
    List<Node> level = new ArrayList<>();
    family.forEachSimplices(
        meter, (simplices, volume) -> level.addAll(nodes(new int[] {volume}, simplices, 1)));
    List<HullCosts.Drawn> all = new ArrayList<>();
    for (List<Node> next = level; !next.isEmpty(); ) {
      next.forEach(node -> all.add(node.drawn));
      next = children(next.stream().filter(node -> node.promise > 0).toList(), parents, meter);
    }
    return new HullCosts(all);
  }

  /** Half of the parents are drawn by their weight, and half by their promise, at even steps. */
  private List<Node> children(List<Node> level, int parents, Meter meter) {
    double weights = level.stream().mapToDouble(node -> node.drawn.weight()).sum();
    double promises = level.stream().mapToDouble(Node::promise).sum();
    List<Parent> chosen = new ArrayList<>();
    double due = 0.5;
    for (Node node : level) {
      double share = (node.drawn.weight() / weights + node.promise / promises) / 2;
      double chance = level.size() <= parents ? 1 : Math.min(1, parents * share);
      due += chance;
      if (due >= 1) {
        due--;
        chosen.add(new Parent(node, node.drawn.weight() / chance));
      }
    }
    Runnable step = meter.begin("polytopes sampled for the plan", chosen.size(), 1);
    // The stream keeps the order, so the plan does not depend on the number of cores.
    return chosen.parallelStream().flatMap(parent -> children(parent, step).stream()).toList();
  }

  private List<Node> children(Parent parent, Runnable step) {
    Node node = parent.node;
    List<Node> children =
        nodes(node.drawn.name(), family.children(node.polytope.get()), parent.weight);
    step.run();
    return children;
  }

  private List<Node> nodes(int[] parent, List<LatticePolytope> polytopes, double weight) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < polytopes.size(); i++) {
      int index = i;
      PolytopeSets hull = new PolytopeSets(polytopes.get(i), Position.append(parent, i));
      int room = family.maxDegree() - (int) hull.polytope.volume();
      int vertices = hull.vertices().length;
      double promise =
          room == 0 || vertices >= family.maxGenerators()
              ? 0
              : room * visit() + lanes(vertices + 1, hull.inside().length + room / 2);
      nodes.add(new Node(drawn(hull, weight), () -> polytopes.get(index), weight * promise));
    }
    return nodes;
  }

  private HullCosts.Drawn drawn(PolytopeSets hull, double weight) {
    int vertices = hull.vertices().length;
    int free = hull.inside().length;
    SubsetRange whole = VarietyUnit.all(family).range(hull);
    if (pruned && free > FEW_POINTS && PrunedHull.pays(whole)) {
      double search = Costs.search(whole, hull.polytope.onBoundary());
      return new HullCosts.Drawn(
          hull.name(), free, Costs.split(hull.rank()), visit() + search, weight);
    }
    HullCosts.Split split =
        (chosen, digits) ->
            lanes(vertices + chosen, free - digits - 1)
                / Math.max(Double.MIN_NORMAL, lanes(vertices + chosen, free - digits));
    double cost = lanes(vertices, free) / (free > FEW_POINTS ? hull.symmetries() : 1);
    return new HullCosts.Drawn(hull.name(), free, split, visit() + cost, weight);
  }

  /** What a polytope costs before its first lane. */
  private double visit() {
    return 3e-4 * StrictMath.pow(1.2, family.dim() - 3);
  }

  /** The cost of the sets with the fixed points, and any of the free ones. */
  private double lanes(int fixed, int free) {
    double cost = 0;
    double[] sets = Binomials.rough(free, family.maxGenerators() - fixed);
    for (int k = 0; k < sets.length; k++) {
      if (fixed + k >= family.minGenerators()) {
        double lane = 1e-6 * Costs.lane(family.dim(), fixed + k - family.dim());
        cost += sets[k] * (lane + (allRows ? ROW_COST : 0));
      }
    }
    return cost;
  }
}
