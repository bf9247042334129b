package egx.enumerate.varieties;

import egx.compute.bulk.LatticePolytope;
import egx.enumerate.Position;
import egx.enumerate.Span;
import egx.enumerate.subsets.SubsetRange;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The varieties of a family in a span.
 *
 * <p>A position names a polytope by its path in the forest: the volume and the index of a simplex,
 * then the index of each child. A polytope comes before its descendants. Its sets are ordered
 * {@link Position#BY_NUMBER}.
 */
public record VarietyUnit(Varieties family, Span span) {
  /** The unit that is the whole family. */
  public static VarietyUnit all(Varieties family) {
    return new VarietyUnit(family, Span.ALL);
  }

  /** Lists the polytopes in order. It keeps only the children of those on the path. */
  public void forEachRange(Consumer<PolytopeRange> consumer) {
    forEachRange(() -> {}, consumer);
  }

  /** The arrival runs before the work on each polytope, and never on the way to the first. */
  public void forEachRange(Runnable arrival, Consumer<PolytopeRange> consumer) {
    int first = span.start().vertices().length == 0 ? 1 : span.start().vertices()[0];
    for (int volume = first;
        volume <= Math.min(family.maxDegree(), span.end().vertices()[0]);
        volume++) {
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
    int[] from = span.start().vertices();
    int depth = parent.length;
    boolean startsBelow = from.length > depth && Arrays.equals(parent, 0, depth, from, 0, depth);
    for (int index = startsBelow ? from[depth] : 0; index < level.size(); index++) {
      int[] path = Position.append(parent, index);
      int toEnd = Arrays.compare(path, span.end().vertices());
      if (toEnd > 0) {
        return;
      }
      LatticePolytope polytope = level.get(index);
      if (Arrays.compare(path, from) >= 0) {
        arrival.run();
        PolytopeSets hull = new PolytopeSets(polytope, path);
        SubsetRange range = range(hull);
        if (!range.isEmpty()) {
          consumer.accept(new PolytopeRange(hull, range));
        }
      }
      if (toEnd < 0) {
        visit(path, family.children(polytope), arrival, consumer);
      }
    }
  }

  SubsetRange range(PolytopeSets hull) {
    return new SubsetRange(hull, family.minGenerators(), family.maxGenerators(), span);
  }
}
