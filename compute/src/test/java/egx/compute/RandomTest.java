package egx.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.RanksOverFields;
import egx.math.lattice.Vectors;
import egx.math.semigroup.RandomSets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomTest {
  /** The definition of the set that a seed draws. Stored samples depend on it. */
  private static long[][] plainly(int d, int alpha, int codim, boolean purePowers, long seed) {
    long scrambled = (seed ^ seed >>> 31) * 0x9E3779B97F4A7C15L;
    Random random = new Random(scrambled ^ scrambled >>> 29);
    while (true) {
      Set<long[]> points = new TreeSet<>((a, b) -> Arrays.compare(b, a));
      if (purePowers) {
        Arrays.stream(Vectors.identity(d)).forEach(unit -> points.add(Vectors.times(alpha, unit)));
      }
      while (points.size() < d + codim) {
        Set<Integer> bars = new TreeSet<>(List.of(-1, alpha + d - 1));
        while (bars.size() < d + 1) {
          bars.add(random.nextInt(alpha + d - 1));
        }
        List<Integer> at = List.copyOf(bars);
        points.add(IntStream.range(0, d).mapToLong(i -> at.get(i + 1) - at.get(i) - 1L).toArray());
      }
      long[][] set = points.toArray(new long[0][]);
      if (Lattice.spannedBy(set).rank() == d) {
        return set;
      }
    }
  }

  /** With places for the bars that are few, many, a power of 2, and enough for draws to be void. */
  @ParameterizedTest
  @CsvSource({
    "1,5,0",
    "2,9,8",
    "3,2,0",
    "3,6,4",
    "4,2,6",
    "7,1,0",
    "12,2,0",
    "9,3,1",
    "3,1022,2",
    "3,1023,2",
    "3,2046,40",
    "2,900000000,3"
  })
  void aSeedDrawsTheSetOfThePlainDefinition(int d, int alpha, int codim) {
    for (long seed = -20; seed < 20; seed++) {
      assertThat(Semigroups.random(d, alpha, codim, seed % 4 == 0, seed))
          .as("seed %d", seed)
          .isEqualTo(plainly(d, alpha, codim, seed % 4 == 0, seed));
    }
  }

  @ParameterizedTest
  @CsvSource({"200,1,0", "200,4,0", "40,2,780", "200,1000000000,4800"})
  void theLargestSetsTakeLessThanATenthOfTheStepsAllowed(int d, int alpha, int codim) {
    Budget budget = Budget.unlimited();
    assertThat(
            budget.within(
                50_000_000,
                () -> new RandomSets(d, alpha, 1, budget).draw(d + codim, false).length))
        .contains(d + codim);
  }

  @Test
  void aDeterminantThatIsAMultipleOfThePrimesTriedFirstIsNotZero() {
    long[][] full = {{1_000_000_007, 0}, {5, 1_000_000_009}};
    long[][] flat = {{1_000_000_007, 3}, {2_000_000_014, 6}};
    assertThat(RanksOverFields.spanSpace(full, 1_000_000_014, Budget.unlimited())).isTrue();
    assertThat(RanksOverFields.spanSpace(flat, 2_000_000_020, Budget.unlimited())).isFalse();
  }

  @Test
  void whereAlmostNoSetHasFullRankTheDrawIsRefused() {
    assertThatThrownBy(() -> Semigroups.random(100, 2, 2, false, 1, 5_000_000))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContainingAll("rank 100", "pure powers", "alpha", "codimension");
  }
}
