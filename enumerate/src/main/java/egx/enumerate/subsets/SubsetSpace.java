package egx.enumerate.subsets;

import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.enumerate.ClassBlock;
import egx.enumerate.Names;
import egx.enumerate.Position;
import java.util.function.ObjIntConsumer;

/**
 * A hull whose sets a sweep covers by their numbers, with whatever they stand for. A set is a mask
 * of numbered points.
 */
public interface SubsetSpace {
  /** What a {@link Position} calls it. */
  int[] name();

  int[] vertices();

  /** The other points, in their ranking. */
  int[] inside();

  int rank();

  /** The length of a mask. */
  int words();

  /** The order of the group that acts on its sets. */
  int symmetries();

  /** The elements of that group but the identity, as permutations of the places of those inside. */
  char[][] stabilizer();

  /** The number of sets of the family that each of its sets stands for. */
  long copies();

  Solver solver(Settings settings);

  /** The generators of any of its sets. */
  long[][] generators(long[] set);

  /** For a block of the classes that its sets stand for. */
  Names names(ClassBlock block);

  /** Whether a set is of the family, if its size is. Its mask is these words. */
  default boolean admits(long[] masks, int from, int to) {
    return true;
  }

  /**
   * Passes the mask and the orbit size of each class that a set stands for. It passes none unless
   * the set is the first of those isomorphic to it, so that each class is listed once.
   */
  void classesOf(long[] set, ObjIntConsumer<long[]> consumer);
}
