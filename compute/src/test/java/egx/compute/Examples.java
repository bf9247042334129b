package egx.compute;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import egx.engine.solver.PointSets;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.hull.Hull;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import egx.math.polytope.Cone;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Semigroups for tests: those with known invariants, and seeded random ones. */
public final class Examples {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Examples() {}

  /** The lines of a file of expected values. */
  public static List<JsonNode> expected(String name) throws IOException {
    try (InputStream in = Examples.class.getResourceAsStream("/expected/" + name + ".jsonl")) {
      return JSON.readValues(JSON.createParser(in), JsonNode.class).readAll();
    }
  }

  /**
   * Macaulay2's values for homogeneous semigroups.
   *
   * @param dear true for those of high reg, which each cost as much as hundreds of others; false
   *     for the rest
   */
  public static List<JsonNode> homogeneous(boolean dear) throws IOException {
    List<JsonNode> lines =
        expected("homogeneous").stream()
            .filter(line -> (line.get("dim").asInt() >= 4 && line.get("reg").asInt() >= 15) == dear)
            .toList();
    assertThat(lines).isNotEmpty();
    return lines;
  }

  public static long[][] generators(JsonNode line) {
    return JSON.convertValue(line.get("generators"), long[][].class);
  }

  /** A small homogeneous semigroup of dimension 2 to 6. */
  public static long[][] random(long seed) {
    Random random = new Random(seed);
    int d = 2 + random.nextInt(5);
    int alpha = new int[] {0, 0, 14, 6, 4, 3, 2}[d];
    return Semigroups.random(d, alpha, random.nextInt(7), random.nextInt(4) == 0, seed);
  }

  /** The vertices, and then every other point of the hull with the same coordinate sum. */
  public static long[][] pointsOfHull(long[][] generators) {
    Cone cone = Cone.of(generators, Budget.unlimited());
    Set<VectorKey> points = new LinkedHashSet<>();
    Arrays.stream(cone.rays()).forEach(i -> points.add(new VectorKey(generators[i])));
    collect(new long[generators[0].length], 0, Vectors.sum(generators[0]), cone, points);
    return points.stream().map(VectorKey::entries).toArray(long[][]::new);
  }

  private static void collect(long[] point, int at, long left, Cone cone, Set<VectorKey> points) {
    for (long value = at == point.length - 1 ? left : 0; value <= left; value++) {
      point[at] = value;
      if (at < point.length - 1) {
        collect(point, at + 1, left - value, cone, points);
      } else if (cone.contains(point)) {
        points.add(new VectorKey(point.clone()));
      }
    }
  }

  /** Random sets of points, which all have the first {@code rays} of them. */
  public static List<BitSet> randomLanes(int points, int rays, int count, Random random) {
    List<BitSet> lanes = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      BitSet set = new BitSet();
      IntStream.range(0, points).filter(p -> p < rays || random.nextBoolean()).forEach(set::set);
      lanes.add(set);
    }
    return lanes;
  }

  public static long[] masks(List<BitSet> lanes, int words) {
    return lanes.stream()
        .flatMapToLong(set -> Arrays.stream(Arrays.copyOf(set.toLongArray(), words)))
        .toArray();
  }

  /** The block of these sets of a hull's points. */
  public static Block block(Hull hull, int points, List<BitSet> lanes) {
    int words = points / Long.SIZE + 1;
    PointSets sets = new PointSets(masks(lanes, words), words, lanes.size());
    Lanes[] has = sets.lanesWith(IntStream.range(0, points).toArray());
    return new Block(hull, has, lanes.size(), Budget.unlimited());
  }

  public static long[][] select(long[][] points, BitSet set) {
    return set.stream().mapToObj(p -> points[p]).toArray(long[][]::new);
  }

  /** A lane's value, and whether it holds over every field. */
  public static List<Object> claim(LaneNumbers column, int lane) {
    return List.of(column.get(lane), !column.fieldDependent().contains(lane));
  }

  /** A homogeneous semigroup of dimension 10 whose reg and depth are others in characteristic 2. */
  public static long[][] fieldDependent() {
    return Semigroups.adjoinPurePowers(
        digits("1111022222 1333002020 1133200202 3113220020 3311202002 3331020200"));
  }

  /** The generators with one row a string of digits. */
  public static long[][] digits(String rows) {
    return Arrays.stream(rows.split(" "))
        .map(row -> row.chars().mapToLong(c -> c - '0').toArray())
        .toArray(long[][]::new);
  }

  /**
   * The Stanley-Reisner ideal of the six-vertex projective plane: the complements of its triangles.
   */
  public static long[][] projectivePlaneIdeal() {
    return Arrays.stream(
            digits("111000 101100 100110 100011 110001 011010 001101 010110 001011 010101"))
        .map(face -> Arrays.stream(face).map(x -> 1 - x).toArray())
        .toArray(long[][]::new);
  }
}
