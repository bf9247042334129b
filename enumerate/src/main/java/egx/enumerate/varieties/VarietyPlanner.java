package egx.enumerate.varieties;

import egx.compute.bulk.Binomials;
import egx.compute.bulk.Forest;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans a sweep by degree, from a sample of its polytopes. It goes through the forest level by
 * level, and lists the children of only some nodes of each. Those stand for the others.
 *
 * @param allRows whether every variety is stored, which takes its normal form
 */
record VarietyPlanner(Varieties family, boolean pruned, boolean allRows) {
  private static final int PILOT_PARENTS = 100;
  private static final int PARENTS_PER_UNIT = 2;

  /** Of the children of a node that was drawn, about so many join the next level. */
  private static final int CHILDREN = 40;

  /** Below this number of free points, it is not worth finding the symmetries. */
  private static final int FEW_POINTS = 8;

  /** Costs are in seconds on one core, roughly. */
  private static final double ROW_COST = 2e-5;

  /**
   * A node of the sample.
   *
   * @param weight the number of nodes that it stands for
   * @param drawn null for a group
   * @param promise a guess at the cost of the descendants of all those
   */
  private record Node(Tree tree, double weight, HullCosts.@Nullable Drawn drawn, double promise) {}

  /** A node that was drawn, and how many nodes each of its children stands for. */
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
    int rank = Objects.requireNonNullElse(family.dim(), 2);
    double exhaustive =
        lanes(rank, family.hasFullSets() ? 2 : rank, rank, family.maxDegree() - 1) / 2;
    return pruned
        ? Math.min(exhaustive, StrictMath.exp(0.3 * family.maxDegree() - 10))
        : exhaustive;
  }

  HullCosts forForecast(Meter meter) {
    return draw(10 * PILOT_PARENTS, meter);
  }

  private HullCosts draw(int parents, Meter meter) {
    List<HullCosts.Drawn> all = new ArrayList<>();
    List<Node> level = family.trees(meter).stream().map(tree -> node(tree, 1, 1)).toList();
    while (!level.isEmpty()) {
      level.stream().map(Node::drawn).filter(Objects::nonNull).forEach(all::add);
      level = children(level.stream().filter(node -> node.promise > 0).toList(), parents, meter);
    }
    return new HullCosts(all);
  }

  /** Half of the parents are drawn by their weight, and half by their promise, at even steps. */
  private List<Node> children(List<Node> level, int parents, Meter meter) {
    double weights = level.stream().mapToDouble(Node::weight).sum();
    double promises = level.stream().mapToDouble(Node::promise).sum();
    List<Parent> chosen = new ArrayList<>();
    double due = 0.5;
    for (Node node : level) {
      double share = (node.weight / weights + node.promise / promises) / 2;
      double chance = level.size() <= parents ? 1 : Math.min(1, parents * share);
      due += chance;
      if (due >= 1) {
        due--;
        chosen.add(new Parent(node, node.weight / chance));
      }
    }
    Runnable step = meter.begin("polytopes sampled for the plan", chosen.size(), 1);
    // The stream keeps the order, so the plan does not depend on the number of cores.
    return chosen.parallelStream().flatMap(parent -> children(parent, step).stream()).toList();
  }

  private List<Node> children(Parent parent, Runnable step) {
    Node node = parent.node;
    Forest.Node built = node.tree.node().get();
    List<Node> children =
        Tree.below(node.tree.path(), built).stream()
            .map(tree -> node(tree, parent.weight, 1))
            .toList();
    step.run();
    return children;
  }

  private Node node(Tree tree, double weight, double ancestor) {
    Forest.Node node = tree.node().get();
    LatticePolytope polytope = node.polytope();
    int room = family.maxDegree() - (int) node.volume();
    if (polytope == null) {
      return new Node(tree, weight, null, weight * StrictMath.pow(1.6, room));
    }
    PolytopeSets hull = new PolytopeSets(polytope, tree.path());
    int vertices = hull.vertices().length;
    double promise =
        room == 0 || (!family.hasFullSets() && vertices >= family.maxGenerators())
            ? 0
            : room * visit(hull) + lanes(hull, vertices + 1, hull.inside().length + room / 2);
    return new Node(tree, weight, drawn(hull, weight), weight * promise);
  }

  private HullCosts.Drawn drawn(PolytopeSets hull, double weight) {
    int vertices = hull.vertices().length;
    int free = hull.inside().length;
    SubsetRange whole = VarietyUnit.all(family).range(hull);
    if (pruned && free > FEW_POINTS && PrunedHull.pays(whole)) {
      double search = Costs.search(whole, hull.polytope.onBoundary());
      return new HullCosts.Drawn(
          hull.name(), free, Costs.split(hull.rank()), visit(hull) + search, weight);
    }
    int rank = hull.rank();
    int base = hull.polytope.baseRank();
    HullCosts.Split split =
        (chosen, digits) ->
            lanes(rank, base, vertices + chosen, free - digits - 1)
                / Math.max(Double.MIN_NORMAL, lanes(rank, base, vertices + chosen, free - digits));
    double cost = lanes(hull, vertices, free) / (free > FEW_POINTS ? hull.symmetries() : 1);
    return new HullCosts.Drawn(hull.name(), free, split, visit(hull) + cost, weight);
  }

  /** What a polytope costs before its first lane. */
  private double visit(PolytopeSets hull) {
    return 3e-4 * StrictMath.pow(1.2, hull.rank() - 3);
  }

  private double lanes(PolytopeSets hull, int fixed, int free) {
    return lanes(hull.rank(), hull.polytope.baseRank(), fixed, free);
  }

  /** The cost of the sets with the fixed points, and any of the free ones. */
  private double lanes(int rank, int baseRank, int fixed, int free) {
    double cost = 0;
    double[] sets = Binomials.rough(free, family.mostGenerators(rank) - fixed);
    for (int k = 0; k < sets.length; k++) {
      if (fixed + k >= family.minGenerators()) {
        double lane = 1e-6 * Costs.lane(baseRank, fixed + k - rank);
        cost += sets[k] * (lane + (allRows ? ROW_COST : 0));
      }
    }
    return cost;
  }
}
