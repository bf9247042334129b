package egx.math.symmetry;

import com.carrotsearch.hppc.IntArrayList;
import egx.math.budget.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the automorphisms of a polytope permute its <em>free</em> points, the lattice points other
 * than the vertices. A small group is listed. A large group on few points, as that of many parallel
 * lines, gets a table of its orbits on the sets instead.
 */
public final class PolytopeAutomorphisms {
  private static final int MANY_ELEMENTS = 500;
  private static final int FEW_POINTS = 24;

  private final int vertices;
  private final int free;
  private final List<int[]> generators;
  private final List<int[]> elements = new ArrayList<>();

  /**
   * For a large group, by the set of free points as a mask: the first set of its orbit, or minus
   * the size of the orbit if it is the first.
   */
  private int[] orbits = new int[0];

  /** The points start with the vertices. Unless generators are known, it searches for some. */
  public PolytopeAutomorphisms(
      long[][] points, int vertices, @Nullable Supplier<List<int[]>> known) {
    this.vertices = vertices;
    free = points.length - vertices;
    int[] identity = IntStream.range(0, points.length).toArray();
    Comparator<int[]> onFree =
        (a, b) -> Arrays.compare(a, vertices, a.length, b, vertices, b.length);
    List<int[]> all = List.of();
    if (free >= 2) {
      all =
          known == null ? new NormalForm(points, Budget.unlimited()).automorphisms() : known.get();
    }
    generators = all.stream().filter(g -> onFree.compare(g, identity) != 0).toList();
    elements.add(identity);
    Set<int[]> seen = new TreeSet<>(onFree);
    seen.add(identity);
    for (int i = 0; i < elements.size(); i++) {
      for (int[] generator : generators) {
        int[] product = Arrays.stream(elements.get(i)).map(p -> generator[p]).toArray();
        if (seen.add(product)) {
          elements.add(product);
        }
      }
      if (elements.size() > MANY_ELEMENTS && free <= FEW_POINTS) {
        elements.subList(1, elements.size()).clear();
        findOrbits();
      }
    }
  }

  /** Fills the table. A set comes before another if it has the least point at which they differ. */
  private void findOrbits() {
    orbits = new int[1 << free];
    IntArrayList orbit = new IntArrayList();
    orbits[0] = -1;
    for (int number = orbits.length - 1; number > 0; number--) {
      int first = Integer.reverse(number) >>> -free;
      if (orbits[first] == 0) {
        orbit.clear();
        orbit.add(first);
        orbits[first] = first;
        for (int i = 0; i < orbit.size(); i++) {
          for (int[] generator : generators) {
            int image = image(orbit.get(i), generator);
            if (orbits[image] == 0) {
              orbits[image] = first;
              orbit.add(image);
            }
          }
        }
        orbits[first] = -orbit.size();
      }
    }
  }

  private int image(int set, int[] generator) {
    int image = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      image |= 1 << (generator[vertices + Integer.numberOfTrailingZeros(rest)] - vertices);
    }
    return image;
  }

  /** The generators, as permutations of all points. Each moves some free point. */
  public List<int[]> generators() {
    return generators;
  }

  /** The identity and, for a small group, one element for each other action on the free points. */
  public List<int[]> elements() {
    return elements;
  }

  public boolean isLarge() {
    return orbits.length > 0;
  }

  /** For a large group, the first set of each orbit. */
  public Stream<long[]> firstSets() {
    return IntStream.range(0, orbits.length).filter(set -> orbits[set] < 0).mapToObj(this::mask);
  }

  /** For a large group, the first set in the orbit of a set that has all vertices. */
  public long[] firstInOrbit(long[] mask) {
    return mask(firstOf(mask));
  }

  public int orbitSize(long[] mask) {
    return -orbits[firstOf(mask)];
  }

  private int firstOf(long[] mask) {
    int set = 0;
    for (int i = 0; i < free; i++) {
      set |= (int) (mask[(vertices + i) / Long.SIZE] >>> (vertices + i) & 1) << i;
    }
    return orbits[set] < 0 ? set : orbits[set];
  }

  private long[] mask(int set) {
    long[] mask = new long[(vertices + free + Long.SIZE - 1) / Long.SIZE];
    for (int p = 0; p < vertices + free; p++) {
      mask[p / Long.SIZE] |= p < vertices || (set >> (p - vertices) & 1) != 0 ? 1L << p : 0;
    }
    return mask;
  }
}
