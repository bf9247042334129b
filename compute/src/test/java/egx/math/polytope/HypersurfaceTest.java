package egx.math.polytope;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.Examples;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypersurfaceTest {
  private static List<String> described(Facets facets) {
    return IntStream.range(0, facets.volumes().length)
        .mapToObj(f -> Arrays.toString(facets.heights()[f]) + facets.volumes()[f])
        .sorted()
        .toList();
  }

  /** A facet misses two points of opposite sign, or one point that is not in the relation. */
  private static Facets facetsOf(long[] relation) {
    List<long[]> heights = new ArrayList<>();
    LongStream.Builder volumes = LongStream.builder();
    for (int p = 0; p < relation.length; p++) {
      for (int q = 0; q < relation.length && relation[p] >= 0; q++) {
        if (relation[p] == 0 ? q == p : relation[q] < 0) {
          long[] over = new long[relation.length];
          over[q] = relation[p];
          over[p] = q == p ? 1 : -relation[q];
          volumes.add(q == p ? new Hypersurface(relation).degree() : Vectors.divideByGcd(over));
          heights.add(over);
        }
      }
    }
    return new Facets(heights.toArray(new long[0][]), volumes.build().toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20 11 02",
        "50 32 05",
        "111 300 030 003",
        "500 320 050 005",
        "1010 1001 0110 0101",
        "600 240 303 015",
        "4000 0400 2011 0130 0004"
      })
  void relationGivesWhatATriangulationGives(String rows) {
    long[][] generators = Examples.digits(rows);
    Budget budget = Budget.unlimited();
    long[][] affine = Lattice.affineCoordinates(generators);
    Hypersurface found = Hypersurface.of(generators);
    assertThat(described(facetsOf(found.relation())))
        .isEqualTo(described(Facets.of(affine, budget)));
    assertThat(described(Facets.ofSpanning(affine, budget)))
        .isEqualTo(described(facetsOf(found.relation())));
    assertThat(found.degree()).isEqualTo(Normality.volume(Vectors.lifted(affine), budget));
    assertThat(found.isNormal())
        .isEqualTo(Normality.holds(generators, Lattice.spannedBy(generators), budget));
  }

  /** A Hermite form of these points with their unit vectors passes 64 bits on the way. */
  @Test
  void aLargeRelationIsFoundWithoutOverflow() {
    Random random = new Random(1);
    long[][] affine = new long[13][];
    Arrays.setAll(affine, p -> random.longs(11, 0, 10).toArray());
    long[][] points = Vectors.lifted(affine);
    long[] relation = Hypersurface.of(points).relation();
    assertThat(Vectors.combine(relation, points)).containsOnly(0);
    assertThat(Vectors.divideByGcd(relation)).isOne();
  }
}
