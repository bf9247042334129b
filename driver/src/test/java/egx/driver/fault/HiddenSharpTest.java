package egx.driver.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.Cli;
import egx.engine.solver.Results;
import egx.enumerate.polytopes.LatticePolytope;
import egx.enumerate.polytopes.SpanningSubsets;
import egx.enumerate.varieties.VarietyFamily;
import egx.math.symmetry.NormalForm;
import egx.results.run.Run;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Faults that lose sharp surfaces up to degree 18, or 14. Each stays in the code while verify runs.
 */
class HiddenSharpTest {
  private static final VarietyFamily SURFACES = new VarietyFamily(3, 18, 3, 20);
  private static final VarietyFamily FEWER = new VarietyFamily(3, 14, 3, 16);

  private static final long VARIETIES_UP_TO_14 = 57_356;

  @TempDir Path folder;

  /** Which of the sharp lanes a fault hits. */
  private interface Victims {
    boolean hit(Results results, int lane);
  }

  /** Alters the results of each block, alone or not, as they leave the solver. */
  private static Injection regTooLow(Victims victims) {
    return new Injection(
        Results.Builder.class,
        "build",
        (builder, arguments, built) -> {
          Results results = (Results) built;
          long[] reg = Injection.field(results, "reg");
          for (int lane = 0; lane < reg.length; lane++) {
            reg[lane] -= results.slack(lane) == 0 && victims.hit(results, lane) ? 1 : 0;
          }
          return results;
        });
  }

  private static boolean isWide(Results results, int lane) {
    return results.rays() > results.dim() && results.codim(lane) >= 8 && results.reg(lane) >= 3;
  }

  private long lostBy(VarietyFamily family, long maxSlack, boolean pruned) throws IOException {
    Sweeps.write(folder, Sweeps.of(family, maxSlack, pruned));
    String sql = "SELECT sum(classes) FROM summary WHERE degree <= " + family.maxDegree();
    long sharp = Long.parseLong(Cli.csv("published/dim3-pruned", sql).split("\n")[1]);
    return sharp - Run.open(new LocalStore(folder)).totals().sharp();
  }

  private void assertCaughtOnTenSeeds(String check, String cause) {
    LongStream.range(0, 10).forEach(seed -> Sweeps.assertFails(folder, seed, check, cause));
  }

  @Test
  void regOneTooLowInHighCodimension() throws IOException {
    try (Injection fault = regTooLow(HiddenSharpTest::isWide)) {
      assertThat(lostBy(SURFACES, 0, false)).isEqualTo(527);
      assertCaughtOnTenSeeds("margin", "reg is stored as");
    }
  }

  @ParameterizedTest
  @CsvSource({"0,true", "1,false"})
  void theSameIfItIsPrunedOrStoresTheirRows(long maxSlack, boolean pruned) throws IOException {
    try (Injection fault = regTooLow(HiddenSharpTest::isWide)) {
      assertThat(lostBy(FEWER, maxSlack, pruned)).isPositive();
      Sweeps.assertFails(folder, 0, "margin", "reg is stored as");
    }
  }

  /** Two points seem to change places. Where the vertices span, the totals then still add up. */
  private static Injection falseAutomorphism() {
    return new Injection(
        NormalForm.class,
        "automorphisms",
        (form, arguments, found) -> {
          long[][] best = Injection.field(form, "best.points");
          int[] order = Injection.field(form, "best.order");
          int points = best.length;
          int vertices = Injection.<int[]>field(form, "vertices").length;
          long[][] corners =
              IntStream.range(0, points)
                  .filter(p -> order[p] < vertices)
                  .mapToObj(p -> best[p])
                  .toArray(long[][]::new);
          if (points - vertices < 2 || !((List<?>) found).isEmpty() || !span(corners)) {
            return found;
          }
          int[] swap = IntStream.range(0, points).toArray();
          swap[points - 1]--;
          swap[points - 2]++;
          return List.of(swap);
        });
  }

  private static boolean span(long[][] corners) {
    BigInteger index = BigInteger.ZERO;
    for (long[] a : corners) {
      for (long[] b : corners) {
        long[] c = corners[0];
        index =
            index.gcd(
                BigInteger.valueOf((a[0] - c[0]) * (b[1] - c[1]) - (a[1] - c[1]) * (b[0] - c[0])));
      }
    }
    return index.equals(BigInteger.ONE);
  }

  @Test
  void aFalseAutomorphismStopsTheSweep() throws IOException {
    try (Injection fault = falseAutomorphism()) {
      assertThatThrownBy(() -> Sweeps.write(folder, Sweeps.of(FEWER, 0, false)))
          .hasMessageContaining("is no affine map");
    }
  }

  @Test
  void aFalseAutomorphismThatASweepLetThrough() throws IOException {
    try (Injection fault = falseAutomorphism()) {
      try (Injection blind =
          new Injection(
              LatticePolytope.class, "hasTrueAutomorphisms", (range, arguments, right) -> true)) {
        Sweeps.write(folder, Sweeps.of(FEWER, 0, false));
      }
      assertThat(Sweeps.verify(folder, 0, "tables").status()).isZero();
      assertThat(Run.open(new LocalStore(folder)).totals().classes())
          .isLessThan(VARIETIES_UP_TO_14);
      assertCaughtOnTenSeeds("automorphisms", "is no affine map");
    }
    Sweeps.assertFails(folder, 0, "automorphisms", "other counts than it recorded");
  }

  @Test
  void sharpRowsCountedButNotStored() throws IOException {
    try (Injection fault =
        new Injection(
            Results.class,
            "slack",
            (results, arguments, slack) ->
                slack.equals(0L) && ((Results) results).reg((int) arguments[0]) == 12
                    ? 1L
                    : slack)) {
      Sweeps.write(folder, Sweeps.of(FEWER, 0, false));
      Sweeps.assertFails(folder, 0, "tables", "are stored");
    }
  }

  @Test
  void regOneTooLowInCodimensionTwoAndThree() throws IOException {
    try (Injection fault =
        regTooLow((results, lane) -> results.codim(lane) == 2 || results.codim(lane) == 3)) {
      assertThat(lostBy(FEWER, 0, false)).isPositive();
      Sweeps.assertFails(folder, 0, "margin", "reg is stored as");
    }
  }

  @Test
  void setsWithFewPointsTakenNotToSpan() throws IOException {
    try (Injection fault =
        new Injection(
            SpanningSubsets.class,
            "spans",
            (subsets, arguments, spans) ->
                (boolean) spans && Long.bitCount(((long[]) arguments[0])[0]) != 5)) {
      assertThat(lostBy(FEWER, 0, false)).isPositive();
      Sweeps.assertFails(folder, 0, "totals", "off by 0 sets");
    }
  }
}
