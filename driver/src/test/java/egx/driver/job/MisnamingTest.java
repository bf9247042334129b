package egx.driver.job;

import static org.assertj.core.api.Assertions.assertThat;

import egx.compute.AffineSemigroup;
import egx.driver.fault.Sweeps;
import egx.driver.io.Text;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.pointsets.DilatedSimplex;
import egx.enumerate.pointsets.Representative;
import egx.enumerate.pointsets.SubsetFamily;
import egx.enumerate.varieties.VarietyFamily;
import egx.results.run.Plan;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A row of a sweep is accepted with one orbit size, in one work unit. */
class MisnamingTest {
  /** A triangle and one point on an edge, which has 6 images under the triangle's symmetries. */
  private static final long[][] SET = {{5, 0, 0}, {4, 1, 0}, {0, 5, 0}, {0, 0, 5}};

  @Test
  void inASweepOfDAndAlpha() {
    DilatedSimplex ground = new DilatedSimplex(3, 5);
    long[] mask = Representative.of(ground, ground.numbers(SET)).mask();
    assertOnePlace(
        Sweeps.of(SubsetFamily.whole(3, 5), 0, false), 6, orbit -> row(mask, null, null, orbit));
  }

  /** In its own lattice the set has only the reflection of its long edge. */
  @Test
  void inASweepByDegree() {
    String label = AffineSemigroup.of(SET).variety();
    assertOnePlace(
        Sweeps.of(new VarietyFamily(3, 20, 3, 22), 0, false),
        2,
        orbit -> row(new long[0], label, Text.generators(SET), orbit));
  }

  private static void assertOnePlace(Subject job, int orbit, IntFunction<SemigroupRow> rows) {
    Plan plan = job.plan(ProgressListener.NONE);
    List<String> faults =
        IntStream.range(0, plan.units())
            .mapToObj(unit -> job.objectionToRow(plan, unit, rows.apply(orbit)))
            .flatMap(fault -> fault.stream())
            .toList();
    assertThat(faults)
        .isNotEmpty()
        .hasSize(plan.units() - 1)
        .allMatch(fault -> fault.startsWith("it does not belong to work unit"));
    assertThat(job.objectionToRow(plan, 0, rows.apply(1)))
        .hasValue("the orbit size is stored as 1 but recomputed as " + orbit);
  }

  private static SemigroupRow row(long[] mask, String label, String generators, int orbit) {
    return new SemigroupRow(
        3, 5L, mask, label, generators, orbit, 3, 1, 5, 4, 0, true, 3, 5, false, null, null);
  }
}
