package egx.math.polytope;

import com.carrotsearch.hppc.LongArrayList;
import egx.compute.TooLargeException;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A pointed rational cone of any rank, with both its extremal rays and its facets.
 *
 * <p>It grows a generator at a time by the double description method. Instances are immutable.
 *
 * @param equations linear forms that cut out the span of the cone
 * @param normals for each facet, a primitive linear form that is 0 on it and positive inside
 * @param raysOnFacet for each facet, its rays, as a mask over the positions in {@code rays}
 * @param rays the names of the extremal rays, in the order in which they were added
 */
public record Cone(long[][] equations, long[][] normals, long[] raysOnFacet, int[] rays, int rank) {
  /** Sets of rays are 64-bit masks, with one bit kept for a ray that is being added. */
  public static final int MAX_RAYS = 63;

  private static final int MAX_FACETS = 20_000;
  private static final long SHORT_TURN = 1_000_000;
  private static final String OVERFLOW =
      "the facets of a hull need integers of more than 64 bits; take smaller coordinates";

  /** The cone {0}. */
  public static Cone origin(int ambientDimension) {
    return new Cone(Vectors.identity(ambientDimension), new long[0][], new long[0], new int[0], 0);
  }

  /** The cone of the generators, with no limit on the work. */
  public static Cone of(long[][] generators) {
    return Budget.checked(() -> of(generators, Budget.unlimited()));
  }

  /** The cone of the generators. Each ray is named by the index of the first generator on it. */
  public static Cone of(long[][] generators, Budget budget) {
    Supplier<Cone> ofAll =
        () -> of(generators, IntStream.range(0, generators.length).toArray(), budget);
    if (generators.length <= MAX_RAYS) {
      return ofAll.get();
    }
    // The cone of the first generators may have far more rays and facets than that of all.
    return budget
        .attempt(SHORT_TURN, ofAll)
        .orElseGet(() -> of(generators, DoubleDescription.rays(generators, budget), budget));
  }

  private static Cone of(long[][] generators, int[] chosen, Budget budget) {
    Cone cone = origin(generators[0].length);
    for (int i : chosen) {
      budget.spend(10 + (long) cone.normals.length * cone.normals.length / 16);
      if (!cone.contains(generators[i])) {
        cone = cone.withGenerator(generators[i], i);
      }
    }
    return cone;
  }

  public boolean contains(long[] point) {
    try {
      for (long[] normal : normals) {
        if (Vectors.dot(normal, point) < 0) {
          return false;
        }
      }
      return violatedEquation(point) < 0;
    } catch (ArithmeticException e) {
      throw new TooLargeException(OVERFLOW);
    }
  }

  /** The number of facets on which a point of the cone lies. */
  public long facetsThrough(long[] point) {
    return Arrays.stream(normals).filter(normal -> Vectors.dot(normal, point) == 0).count();
  }

  private int violatedEquation(long[] point) {
    for (int i = 0; i < equations.length; i++) {
      if (Vectors.dot(equations[i], point) != 0) {
        return i;
      }
    }
    return -1;
  }

  /** The cone with one more generator, which must lie outside this one and keep it pointed. */
  public Cone withGenerator(long[] point, int name) {
    int[] names = Arrays.copyOf(rays, rays.length + 1);
    names[rays.length] = name;
    try {
      int violated = violatedEquation(point);
      Cone cone =
          violated >= 0 ? pyramid(point, violated, names) : beyond(point, names).dropInnerRays();
      Budget.requireAtMost(cone.rays.length, MAX_RAYS, "extremal rays");
      return cone;
    } catch (ArithmeticException e) {
      throw new TooLargeException(OVERFLOW);
    }
  }

  /** Adds a point outside the span. The old cone becomes a facet, and the old facets gain it. */
  private Cone pyramid(long[] point, int violated, int[] names) {
    long[] base =
        Vectors.times(Long.signum(Vectors.dot(equations[violated], point)), equations[violated]);
    long[][] newEquations = new long[equations.length - 1][];
    for (int i = 0; i < newEquations.length; i++) {
      newEquations[i] = through(point, base, equations[i < violated ? i : i + 1]);
    }
    long[][] newNormals = Vectors.concat(normals, base);
    long[] incidence = Vectors.append(raysOnFacet, ~(-1L << rays.length));
    for (int f = 0; f < normals.length; f++) {
      newNormals[f] = through(point, base, normals[f]);
      incidence[f] |= 1L << rays.length;
    }
    return new Cone(newEquations, newNormals, incidence, names, rank + 1);
  }

  /** Adds a point in the span. The facets that see it go, and their horizon is joined to it. */
  private Cone beyond(long[] point, int[] names) {
    long[] heights = Vectors.apply(normals, point);
    List<long[]> kept = new ArrayList<>();
    LongArrayList incidence = new LongArrayList(normals.length + 8);
    long bit = 1L << rays.length;
    for (int f = 0; f < normals.length; f++) {
      if (heights[f] >= 0) {
        kept.add(normals[f]);
        incidence.add(raysOnFacet[f] | (heights[f] == 0 ? bit : 0));
        continue;
      }
      for (int g = 0; g < normals.length; g++) {
        if (heights[g] > 0 && meetInRidge(f, g)) {
          kept.add(through(point, normals[g], normals[f]));
          incidence.add((raysOnFacet[f] & raysOnFacet[g]) | bit);
        }
      }
      Budget.requireAtMost(kept.size(), MAX_FACETS, "facets");
    }
    return new Cone(equations, kept.toArray(new long[0][]), incidence.toArray(), names, rank);
  }

  /** The combination of two forms that is 0 at a point where the first is positive. */
  private static long[] through(long[] point, long[] positive, long[] other) {
    long depth = Math.negateExact(Vectors.dot(other, point));
    return depth == 0
        ? other
        : Vectors.makePrimitive(
            Vectors.combine(Vectors.dot(positive, point), other, depth, positive));
  }

  private boolean meetInRidge(int f, int g) {
    long common = raysOnFacet[f] & raysOnFacet[g];
    if (Long.bitCount(common) < rank - 2) {
      return false;
    }
    for (int h = 0; h < raysOnFacet.length; h++) {
      if ((common & ~raysOnFacet[h]) == 0 && h != f && h != g) {
        return false;
      }
    }
    return true;
  }

  /** A generator is extremal exactly if the facets through it have nothing else in common. */
  private Cone dropInnerRays() {
    int[] names = rays.clone();
    int count = names.length;
    for (int i = count - 1; i >= 0; i--) {
      long common = -1L >>> (Long.SIZE - count);
      for (long facet : raysOnFacet) {
        common &= (facet >>> i & 1) != 0 ? facet : -1L;
      }
      if (common != 1L << i) {
        count--;
        System.arraycopy(names, i + 1, names, i, count - i);
        long below = ~(-1L << i);
        for (int f = 0; f < raysOnFacet.length; f++) {
          raysOnFacet[f] = (raysOnFacet[f] & below) | (raysOnFacet[f] >>> 1 & ~below);
        }
      }
    }
    return new Cone(equations, normals, raysOnFacet, Arrays.copyOf(names, count), rank);
  }
}
