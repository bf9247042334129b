package egx.math.semigroup;

import static org.assertj.core.api.Assertions.assertThat;

import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PointConfigurationTest {
  private static List<List<Integer>> group(long[][] points) {
    List<List<Integer>> group = List.of(IntStream.range(0, points.length).boxed().toList());
    for (List<int[]> cosets : PointConfiguration.symmetries(points, 1000).orElseThrow()) {
      List<List<Integer>> larger = new ArrayList<>(group);
      for (int[] coset : cosets) {
        group.forEach(element -> larger.add(element.stream().map(p -> coset[p]).toList()));
      }
      group = larger;
    }
    return group;
  }

  private static Stream<List<Integer>> permutations(List<Integer> start, int size) {
    return start.size() == size
        ? Stream.of(start)
        : IntStream.range(0, size)
            .boxed()
            .filter(p -> !start.contains(p))
            .flatMap(p -> permutations(Stream.concat(start.stream(), Stream.of(p)).toList(), size));
  }

  /** A permutation is linear exactly if its graph has no more rank than the points. */
  private static boolean isLinear(long[][] points, List<Integer> images) {
    int d = points[0].length;
    long[][] graph = new long[points.length][];
    for (int p = 0; p < points.length; p++) {
      graph[p] = Arrays.copyOf(points[p], 2 * d);
      System.arraycopy(points[images.get(p)], 0, graph[p], d, d);
    }
    return Lattice.spannedBy(graph).rank() == Lattice.spannedBy(points).rank();
  }

  @Test
  void theSymmetriesAreAllPermutationsThatAreLinear() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      int d = 1 + random.nextInt(4);
      int width = 2 + random.nextInt(2);
      long[][] points =
          Vectors.lifted(
              Stream.generate(() -> random.longs(d, -1, width - 1).boxed().toList())
                  .limit(6)
                  .distinct()
                  .map(point -> point.stream().mapToLong(x -> x).toArray())
                  .toArray(long[][]::new));
      assertThat(group(points))
          .as(Arrays.deepToString(points))
          .hasSameElementsAs(
              permutations(List.of(), points.length).filter(g -> isLinear(points, g)).toList())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theApexesOfAConeOverAConicArePermuted() {
    long[][] points = {{2, 0, 0, 0}, {1, 1, 0, 0}, {0, 2, 0, 0}, {0, 0, 7, 0}, {1, 0, 0, -1}};
    assertThat(group(points)).hasSize(4);
  }

  @Test
  void pointsThatAgreeModuloThePrimeAreToldApart() {
    long prime = (1L << 30) + 3;
    assertThat(group(new long[][] {{1, 0}, {1, 1}, {1, prime + 1}})).hasSize(1);
    assertThat(group(new long[][] {{1, 0}, {1, 1}, {1, prime}, {1, prime + 1}})).hasSize(2);
  }

  /** The determinant of Q is 2(x² − x + 1), and x is a root of that modulo the first prime. */
  @Test
  void aPrimeThatDividesTheDeterminantIsPassedOver() {
    long x = 536_854_530;
    assertThat((x * x - x + 1) % ((1L << 30) + 3)).isZero();
    assertThat(group(new long[][] {{1, 0}, {1, 1}, {1, x}})).hasSize(1);
  }

  @Test
  void aGroupAboveTheLimitIsNotBuilt() {
    assertThat(PointConfiguration.symmetries(Vectors.identity(5), 120)).isPresent();
    assertThat(PointConfiguration.symmetries(Vectors.identity(5), 119)).isEmpty();
  }
}
