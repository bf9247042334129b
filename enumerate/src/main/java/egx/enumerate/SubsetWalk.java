package egx.enumerate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lists the classes with one hull: the subsets of its other points, up to its stabiliser.
 *
 * <p>They come by size and then lexicographically, so the classes of a block have about the same
 * number of generators and most of them in common.
 */
final class SubsetWalk {
  private final HullClass hull;
  private final int[] inside;
  private final int groupOrder;
  private final ClassBlock block;
  private final Runnable flush;
  private final long[] mask;
  private final int stabilizerOrder;
  private final OrbitTest orbits;

  /** The subsets of the current size to start at and to stop before; null for no bound. */
  private int @Nullable [] from;

  private int @Nullable [] until;

  /** The callback runs whenever the block is full, and must empty it. */
  SubsetWalk(
      Classes classes, HullClass hull, Symmetry stabilizer, ClassBlock block, Runnable flush) {
    this.hull = hull;
    this.block = block;
    this.flush = flush;
    inside = hull.inside();
    groupOrder = classes.symmetry.order();
    mask = classes.points().mask(hull.vertices());
    stabilizerOrder = stabilizer.order();
    orbits =
        new OrbitTest(
            stabilizer.restrictedTo(inside, hull.places(classes.points().count())), inside.length);
  }

  /** Adds the classes of the family from the start, included, to the end, left out. */
  void run(Family family, Position start, Position end) {
    boolean startsHere = Arrays.equals(start.vertices(), hull.vertices());
    boolean endsHere = Arrays.equals(end.vertices(), hull.vertices());
    int least =
        Math.max(
            family.minGenerators() - hull.vertices().length,
            startsHere ? start.others().length : 0);
    int most =
        Math.min(
            family.maxGenerators() - hull.vertices().length,
            endsHere ? end.others().length : inside.length);
    for (int size = least; size <= most; size++) {
      from = startsHere && size == start.others().length ? start.others() : null;
      until = endsHere && size == end.others().length ? end.others() : null;
      if (size > 0) {
        choose(0, 0, size, from != null, until != null);
      } else if (until == null) {
        emit(stabilizerOrder);
      }
    }
  }

  /** Chooses point number {@code depth}; the flags say whether the prefix equals each bound's. */
  private void choose(int depth, int first, int size, boolean onFrom, boolean onUntil) {
    int low = onFrom && from != null ? from[depth] : first;
    int high = onUntil && until != null ? until[depth] : inside.length - (size - depth);
    boolean last = depth == size - 1;
    for (int i = low; i <= (last && onUntil ? high - 1 : high); i++) {
      int fixing = orbits.add(i, depth + 1);
      if (fixing > 0) {
        int point = inside[i];
        mask[point >>> 6] ^= 1L << point;
        if (last) {
          emit(fixing);
        } else {
          choose(depth + 1, i + 1, size, onFrom && i == low, onUntil && i == high);
        }
        mask[point >>> 6] ^= 1L << point;
      }
      orbits.remove(i);
    }
  }

  private void emit(int fixing) {
    if (block.add(mask, fixing == 1 ? groupOrder : groupOrder / fixing)) {
      flush.run();
    }
  }
}
