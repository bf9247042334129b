package egx.driver.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import egx.driver.fault.Sweeps;
import egx.enumerate.Enumeration;
import egx.enumerate.Meter;
import egx.enumerate.classes.Family;
import egx.enumerate.varieties.Varieties;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class EstimateTest {
  private static Estimate of(Sweep sweep) {
    return Estimate.of(sweep, Duration.ofMillis(100), Meter.NONE);
  }

  /** The rows are forecast by the same probes and weights as the time, and need no clock. */
  @Test
  void theWeightsOfTheProbesMakeUpTheFamily() {
    Estimate classes = of(Sweeps.of(Family.whole(3, 6), Long.MAX_VALUE, false));
    assertThat(classes.bytes() / 1.3).isBetween(0.999 * 44_772_351, 1.001 * 44_772_351);
    assertThat(classes.coreSeconds()).isPositive();
    assertThat(classes.describe())
        .startsWith("44,772,351 classes need about")
        .contains("core-hours", "58.2 MB of rows");

    Sweep surfaces = Sweeps.of(new Varieties(3, 11, 3, 13), Long.MAX_VALUE, false);
    assertThat(meanOf(surfaces, 300))
        .isCloseTo(
            new Varieties(3, 11, 3, 13)
                .count(Meter.NONE).values().stream()
                    .mapToDouble(count -> count.varieties().doubleValue())
                    .sum(),
            withinPercentage(15));
    assertThat(meanOf(Sweeps.of(Family.whole(3, 4), 99, true), 300))
        .isCloseTo(5_727, withinPercentage(25));
  }

  private static double meanOf(Sweep sweep, int rounds) {
    Iterator<List<Enumeration.Probe>> probes = sweep.enumeration().probes(Meter.NONE);
    double sum = 0;
    for (int round = 0; round < rounds; round++) {
      for (Enumeration.Probe probe : probes.next()) {
        long[] classes = {0};
        sum +=
            probe.run(sweep.settings(), (names, results) -> classes[0] += names.size())
                * classes[0];
      }
    }
    return sum / rounds;
  }

  @Test
  void aPrunedSweepForecastsItsTimeButNotItsRows() {
    Estimate pruned = of(Sweeps.of(Family.whole(3, 4), 0, true));
    assertThat(pruned.coreSeconds()).isPositive();
    assertThat(pruned.describe()).startsWith("5,727 classes need about").doesNotContain("of rows");
  }
}
