package egx.enumerate.varieties;

import egx.compute.bulk.LatticePolytope;
import egx.enumerate.Position;
import egx.enumerate.subsets.SubsetRange;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The varieties of a family from one position, included, to another, left out.
 *
 * <p>A position names a polytope by its path in the forest: the volume and the index of a simplex,
 * then the index of each child. A polytope comes before its descendants. Its sets are ordered as in
 * {@link SubsetRange}.
 */
public record VarietyUnit(Varieties family, Position start, Position end) {
  /** The unit that is the whole family. */
  public static VarietyUnit all(Varieties family) {
    return new VarietyUnit(family, Position.START, Position.END);
  }

  /** Lists the polytopes in order. It keeps only the children of those on the path. */
  public void forEachShare(Consumer<PolytopeRange> consumer) {
    forEachShare(() -> {}, consumer);
  }

  /** The arrival runs before the work on each polytope, and never on the way to the first. */
  public void forEachShare(Runnable arrival, Consumer<PolytopeRange> consumer) {
    int first = start.vertices().length == 0 ? 1 : start.vertices()[0];
    for (int volume = first; volume <= Math.min(family.maxDegree(), end.vertices()[0]); volume++) {
      visit(
          new int[] {volume},
          LatticePolytope.simplices(family.dim() - 1, volume),
          arrival,
          consumer);
    }
  }

  private void visit(
      int[] parent,
      List<LatticePolytope> level,
      Runnable arrival,
      Consumer<PolytopeRange> consumer) {
    int[] from = start.vertices();
    int depth = parent.length;
    boolean startsBelow = from.length > depth && Arrays.equals(parent, 0, depth, from, 0, depth);
    for (int index = startsBelow ? from[depth] : 0; index < level.size(); index++) {
      int[] path = Position.append(parent, index);
      int toEnd = Arrays.compare(path, end.vertices());
      if (toEnd > 0) {
        return;
      }
      LatticePolytope polytope = level.get(index);
      if (Arrays.compare(path, from) >= 0) {
        arrival.run();
        PolytopeSets hull = new PolytopeSets(polytope, path);
        SubsetRange share = share(hull);
        if (!share.isEmpty()) {
          consumer.accept(new PolytopeRange(hull, share));
        }
      }
      if (toEnd < 0) {
        visit(path, family.children(polytope), arrival, consumer);
      }
    }
  }

  SubsetRange share(PolytopeSets hull) {
    return new SubsetRange(hull, family.minGenerators(), family.maxGenerators(), start, end);
  }

  /** Whether this unit lists the variety. */
  public boolean holds(Listing listing) {
    int[] path = listing.position().vertices();
    return Arrays.compare(start.vertices(), path) <= 0
        && Arrays.compare(path, end.vertices()) <= 0
        && share(new PolytopeSets(listing.polytope(), path)).holds(listing.position().others());
  }
}
