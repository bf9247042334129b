package egx.enumerate.varieties;

import egx.enumerate.core.HullCostSample;
import egx.enumerate.core.HullCostSample.Drawn;
import egx.enumerate.core.Position;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.polytopes.PolytopeForest.Node;
import egx.enumerate.polytopes.PolytopeForest.Subtree;
import egx.enumerate.varieties.PolytopeCosts.Shape;
import egx.math.lattice.Hashes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plans a sweep by degree from a sample of its polytopes (Remark 12.17). The planner goes through
 * the forest level by level, and lists the children of only some nodes, which stand for the others.
 */
record VarietyPlanner(PolytopeCosts costs) {
  private static final int PILOT_PARENTS = 100;
  private static final int PARENTS_PER_UNIT = 2;

  /** Stands for the parent of the groups at the root of the forest. */
  private static final Shape ORIGIN = new Shape(4, 4, 4, 0, 1);

  /**
   * A node of the sample.
   *
   * @param shape for a group, that of its parent
   * @param hull null for a group
   * @param weight the number of nodes that it stands for
   * @param costBelow a guess at the cost of its descendants
   */
  private record Sampled(
      Subtree tree, Shape shape, @Nullable Drawn hull, double weight, double costBelow) {}

  /** The positions between the units, ascending. They depend on the family and the costs alone. */
  List<Position> cuts(ProgressListener progress) {
    // The trees of full sets differ far more in size than those of simplices.
    int pilot = PILOT_PARENTS * (costs.family().hasFullSets() ? 5 : 1);
    return HullCostSample.plan(parents -> draw(parents, progress), pilot, PARENTS_PER_UNIT);
  }

  HullCostSample forecastSample(ProgressListener progress) {
    return draw(10 * PILOT_PARENTS, progress);
  }

  private HullCostSample draw(int parents, ProgressListener progress) {
    List<Drawn> all = new ArrayList<>();
    List<Sampled> level =
        costs.family().trees(progress).stream().map(tree -> sample(tree, ORIGIN, 1)).toList();
    while (!level.isEmpty()) {
      level.stream().map(Sampled::hull).filter(Objects::nonNull).forEach(all::add);
      List<Sampled> chosen =
          choose(level.stream().filter(node -> node.costBelow > 0).toList(), parents, 0.5);
      Runnable step = progress.begin("polytopes sampled for the plan", chosen.size(), 1);
      // The stream keeps the order, so the plan does not depend on the number of cores.
      level = chosen.parallelStream().flatMap(parent -> children(parent, step).stream()).toList();
    }
    return new HullCostSample(all);
  }

  /** Draws about {@code count} nodes at even steps: half by weight, and half by the cost below. */
  private static List<Sampled> choose(List<Sampled> nodes, double count, double offset) {
    double weights = nodes.stream().mapToDouble(Sampled::weight).sum();
    double costsBelow = nodes.stream().mapToDouble(node -> node.weight * node.costBelow).sum();
    List<Sampled> chosen = new ArrayList<>();
    double credit = offset;
    for (Sampled node : nodes) {
      double share = node.weight * (1 / weights + node.costBelow / costsBelow) / 2;
      double chance = nodes.size() <= count ? 1 : Math.min(1, count * share);
      credit += chance;
      if (credit >= 1) {
        credit--;
        chosen.add(
            new Sampled(node.tree, node.shape, node.hull, node.weight / chance, node.costBelow));
      }
    }
    return chosen;
  }

  /** Samples the children of a node. The many children of a group are alike, so a few serve. */
  private List<Sampled> children(Sampled parent, Runnable step) {
    Node built = parent.tree.node().get();
    List<Subtree> trees = Subtree.below(parent.tree.path(), built);
    double most = 8 * StrictMath.pow(1.5, (double) costs.family().maxDegree() - built.volume());
    double offset = (Hashes.mix(Arrays.hashCode(parent.tree.path()), 0) >>> 11) * 0x1p-53;
    double stride = parent.hull == null ? Math.max(1, trees.size() / most) : 1;
    List<Sampled> children = new ArrayList<>();
    for (int i = 0; (i + offset) * stride < trees.size(); i++) {
      children.add(
          sample(trees.get((int) ((i + offset) * stride)), parent.shape, parent.weight * stride));
    }
    step.run();
    if (children.isEmpty() || children.get(0).hull != null) {
      return children;
    }
    // Most groups are empty, and would take the places of the others in the sample.
    return choose(children, most, offset).stream()
        .filter(group -> !group.tree.node().get().children().isEmpty())
        .toList();
  }

  private Sampled sample(Subtree tree, Shape above, double weight) {
    Node node = tree.node().get();
    LatticePolytope polytope = node.polytope();
    if (polytope == null) {
      return new Sampled(tree, above, null, weight, costs.costBelow(above, node.volume()));
    }
    Shape shape = Shape.of(polytope);
    Drawn hull = costs.estimate(polytope, tree.path(), shape, weight);
    return new Sampled(tree, shape, hull, weight, costs.costBelow(shape, node.volume()));
  }
}
