package egx.enumerate.classes;

import egx.compute.bulk.Pruner;
import egx.compute.bulk.Results;
import egx.compute.bulk.Settings;
import egx.enumerate.ClassBlock;
import egx.enumerate.Position;
import egx.enumerate.subsets.PrunedHull;
import egx.enumerate.subsets.SubsetRange;
import egx.enumerate.subsets.Symmetry;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * A unit of a pruned sweep: the sets of the {@link HullOrbit leaders} from one position, included,
 * to another, left out. Inside a hull they are ordered as in {@link SubsetRange}.
 */
public record PrunedUnit(Family family, Position start, Position end) {
  /** Gets each set of the unit once. A set of a leader stands for its copies in the other hulls. */
  public interface Visitor {
    void settled(Pruner.Settled interval, long copies);

    /** Each lane stands for so many sets of the family. */
    void computed(ClassBlock block, long[] sets, Results results);

    /** The classes of the computed sets with no answer or no slack above the limit, each once. */
    void kept(ClassBlock block, Results results);
  }

  /** Whether the class is of the family, and this unit has at least a share of its leader. */
  public boolean holds(Representative found) {
    int[] leader = HullOrbit.of(family, classes(), found.hull()).leader();
    return family.holds(found)
        && Arrays.compare(start.vertices(), leader) <= 0
        && new Position(leader, new int[0]).compareTo(end) < 0;
  }

  private Classes classes() {
    return Classes.of(family.d(), family.alpha());
  }

  /**
   * With any seed, the same classes are kept. Each but 0 has intervals of its own.
   *
   * @param arrival runs before the work on each hull, and never on the way to the first
   */
  public void run(Settings settings, long maxSlack, long seed, Runnable arrival, Visitor visitor) {
    Classes classes = classes();
    ClassBlock block = new ClassBlock(classes.points().words(), ClassBlock.LANES);
    BiConsumer<HullClass, Symmetry> search =
        (hull, stabilizer) -> {
          arrival.run();
          HullOrbit copies = new HullOrbit(family, classes, hull, stabilizer);
          if (copies.isLeader()) {
            SubsetRange share =
                new SubsetRange(copies, family.minGenerators(), family.maxGenerators(), start, end);
            new PrunedHull(share, settings, maxSlack, block, visitor).run(seed);
          }
        };
    new HullWalk(family, classes, start.vertices(), end.vertices(), search).run();
  }
}
