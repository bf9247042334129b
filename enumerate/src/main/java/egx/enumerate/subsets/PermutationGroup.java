package egx.enumerate.subsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of a group that permutes numbered points: those of a ground set, or of a polytope.
 *
 * <p>Of two sets of one size, the set with the least point of their symmetric difference comes
 * <em>first</em> (Definition 10.1).
 *
 * @param elements each element as the image of each point; the identity is left out
 */
public record PermutationGroup(char[][] elements, int points) {
  private static final long MAX_ENTRIES = 50_000_000;

  /** The order of the largest group on this many points whose table fits in memory. */
  public static long maxOrder(int points) {
    return MAX_ENTRIES / (points + 8L);
  }

  /**
   * Builds the last group of a chain that starts from the trivial group (Algorithm 10.9).
   *
   * @param chain for each step, one element of each left coset of the smaller group, except for
   *     that group itself
   */
  public static PermutationGroup ofChain(List<List<int[]>> chain, int points) {
    List<char[]> group = new ArrayList<>(List.of(identity(points)));
    for (List<int[]> cosets : chain) {
      int subgroup = group.size();
      for (int[] coset : cosets) {
        for (int g = 0; g < subgroup; g++) {
          char[] product = new char[points];
          for (int p = 0; p < points; p++) {
            product[p] = (char) coset[group.get(g)[p]];
          }
          group.add(product);
        }
      }
    }
    // Elements that move few points come first: they are the likeliest to improve a set.
    group.sort(Comparator.comparingLong(PermutationGroup::moved));
    return new PermutationGroup(group.subList(1, group.size()).toArray(new char[0][]), points);
  }

  private static char[] identity(int points) {
    char[] identity = new char[points];
    IntStream.range(0, points).forEach(p -> identity[p] = (char) p);
    return identity;
  }

  private static long moved(char[] element) {
    int count = 0;
    for (int p = 0; p < element.length; p++) {
      count += element[p] != p ? 1 : 0;
    }
    return count;
  }

  /** The mask of a set of points: bit i of word i / 64 stands for point i. */
  public static long[] mask(int[] set, int words) {
    long[] mask = new long[words];
    for (int point : set) {
      mask[point / Long.SIZE] |= 1L << point;
    }
    return mask;
  }

  public int order() {
    return elements.length + 1;
  }

  public int orbitSize(BitSet set) {
    return order() / stabilizer(set.stream().toArray()).order();
  }

  /** The images of a set under all elements, the set itself first. */
  public Stream<int[]> images(int[] set) {
    return Stream.concat(
        Stream.of(set),
        Arrays.stream(elements).map(g -> Arrays.stream(set).map(point -> g[point]).toArray()));
  }

  public PermutationGroup stabilizer(int[] set) {
    boolean[] member = members(set);
    List<char[]> fixing = new ArrayList<>();
    for (char[] element : elements) {
      int kept = 0;
      while (kept < set.length && member[element[set[kept]]]) {
        kept++;
      }
      if (kept == set.length) {
        fixing.add(element);
      }
    }
    return new PermutationGroup(fixing.toArray(new char[0][]), points);
  }

  private boolean[] members(int[] set) {
    boolean[] member = new boolean[points];
    for (int point : set) {
      member[point] = true;
    }
    return member;
  }

  /** The action on some points that the group permutes, each renumbered by its place. */
  PermutationGroup restrictedTo(int[] some, int[] places) {
    char[][] restricted = new char[elements.length][];
    for (int g = 0; g < elements.length; g++) {
      restricted[g] = new char[some.length];
      for (int i = 0; i < some.length; i++) {
        restricted[g][i] = (char) places[elements[g][some[i]]];
      }
    }
    return new PermutationGroup(restricted, some.length);
  }

  /**
   * An element that takes a set to a first set, as the image of each point. The search goes through
   * the preimages, which make up the same orbit, and which mostly lose at an early point.
   */
  public int[] towardsFirst(int[] set) {
    boolean[] member = members(set);
    char[] best = identity(points);
    for (char[] element : elements) {
      int p = 0;
      while (p < points && member[best[p]] == member[element[p]]) {
        p++;
      }
      best = p < points && member[element[p]] ? element : best;
    }
    int[] image = new int[points];
    for (int p = 0; p < points; p++) {
      image[best[p]] = p;
    }
    return image;
  }
}
