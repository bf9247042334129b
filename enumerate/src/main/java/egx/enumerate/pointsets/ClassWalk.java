package egx.enumerate.pointsets;

import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.Position;
import egx.enumerate.core.Span;
import egx.enumerate.subsets.OrbitFilter;
import egx.enumerate.subsets.PermutationGroup;
import egx.enumerate.subsets.SubsetWalk;
import egx.math.polytope.Cone;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lists the hulls or the classes of a family in a span, by Algorithm 10.3. A span may hold part of
 * a big hull, or thousands of small ones. An instance belongs to one thread.
 */
public final class ClassWalk {
  private final SubsetFamily family;
  private final Span span;
  private final GroundSet ground;

  /** Holds the vertices of the current hull. */
  private final OrbitFilter orbits;

  ClassWalk(SubsetFamily family, Span span) {
    this.family = family;
    this.span = span;
    ground = family.ground();
    orbits = new OrbitFilter(ground.group());
  }

  /** A block that is typical of a class: its hull's only block, or one that starts at it. */
  public static ClassBlock blockAt(SubsetFamily family, Representative found) {
    int[] vertices = found.hull().vertices();
    boolean small = found.hull().inside().length <= Integer.numberOfTrailingZeros(ClassBlock.LANES);
    Position start = small ? new Position(vertices, new int[0]) : found.position();
    ClassBlock block = new ClassBlock(family.ground().words(), ClassBlock.LANES);
    Consumer<ClassBlock> stop =
        full -> {
          throw new CancellationException();
        };
    try {
      new SubsetWalk(found.hull(), family.ground().group().order(), block, stop)
          .run(family.minGenerators(), family.maxGenerators(), new Span(start, Position.END));
    } catch (CancellationException e) {
      // The first full block is enough.
    }
    return block;
  }

  /** Lists the classes in order. For each hull, the visitor gives the consumer of its blocks. */
  void forEachBlock(Function<GroundSetHull, Consumer<ClassBlock>> visitor) {
    ClassBlock block = new ClassBlock(family.ground().words(), ClassBlock.LANES);
    forEachHull(
        hull -> {
          Consumer<ClassBlock> consumer = visitor.apply(hull);
          new SubsetWalk(hull, ground.group().order(), block, consumer)
              .run(family.minGenerators(), family.maxGenerators(), span);
          block.drainTo(consumer);
        });
  }

  /** Lists the hulls in order, including those of both ends of the span. */
  void forEachHull(Consumer<GroundSetHull> visitor) {
    int[] corners = family.forcedPoints();
    if (!family.purePowers()) {
      extend(new int[0], Cone.origin(ground.compact[0].length), visitor);
    } else if (Arrays.compare(span.start().hullKey(), corners) <= 0
        && Arrays.compare(corners, span.end().hullKey()) <= 0) {
      visitor.accept(GroundSetHull.of(ground, corners));
    }
  }

  /** Tries each later point as one more vertex. */
  private void extend(int[] prefix, Cone hull, Consumer<GroundSetHull> visitor) {
    int[] from = span.start().hullKey();
    int first = prefix.length == 0 ? 0 : prefix[prefix.length - 1] + 1;
    if (prefix.length < from.length
        && Arrays.equals(prefix, 0, prefix.length, from, 0, prefix.length)) {
      first = from[prefix.length];
    }
    for (int p = first; p < ground.size(); p++) {
      int[] vertices = Position.append(prefix, p);
      if (Arrays.compare(vertices, span.end().hullKey()) > 0) {
        return;
      }
      // By Lemma 10.2, only a first set can grow into another.
      if (orbits.add(p, vertices.length) > 0) {
        Cone larger = hull.withGenerator(ground.compact[p], p);
        if (larger.rays().length == vertices.length) {
          visit(vertices, larger, visitor);
        }
      }
      orbits.remove(p);
    }
  }

  private void visit(int[] vertices, Cone hull, Consumer<GroundSetHull> visitor) {
    boolean mayGrow = vertices.length < family.maxGenerators();
    int[] inside = mayGrow ? ground.pointsInside(vertices, hull) : new int[0];
    if (Arrays.compare(span.start().hullKey(), vertices) <= 0
        && vertices.length + inside.length >= family.minGenerators()) {
      PermutationGroup fixing = orbits.stabilizer(vertices[vertices.length - 1], vertices.length);
      visitor.accept(new GroundSetHull(ground, vertices, hull, inside, fixing));
    }
    if (mayGrow) {
      extend(vertices, hull, visitor);
    }
  }
}
