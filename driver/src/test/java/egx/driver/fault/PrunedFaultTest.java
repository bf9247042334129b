package egx.driver.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.Cli;
import egx.driver.io.ExitCode;
import egx.driver.run.Job;
import egx.enumerate.classes.Family;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults in a pruned sweep of d=3, alpha=5. Each stays in the code while egx verify runs. */
class PrunedFaultTest {
  private static final Job JOB = Sweeps.job(Family.whole(3, 5), 0, true);

  @TempDir Path folder;

  private void verifyFails(String check, String type, String method, Injection.Hook fault)
      throws IOException {
    Cli result;
    try (Injection injected = new Injection(type, method, fault)) {
      Sweeps.write(folder, JOB, results -> {});
      result = Cli.run("verify", folder);
    }
    assertThat(result.status()).as(result.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(result.out().lines())
        .anySatisfy(line -> assertThat(line).startsWith("  " + check).contains("FAILED"));
  }

  @Test
  void aBoundOneTooLow() throws IOException {
    verifyFails(
        "intervals",
        "compute.internal.lanes.IntervalBound",
        "of",
        (self, arguments, bound) -> (int) bound > 0 ? (int) bound - 1 : bound);
  }

  @Test
  void aBoundThatOverlooksHolesWhichOnlyAFreePointFills() throws IOException {
    verifyFails(
        "intervals", "compute.internal.lanes.Risk", "everyFacet", (self, arguments, lanes) -> 0L);
  }

  @Test
  void intervalsSettledWithTooLittleSlack() throws IOException {
    verifyFails(
        "intervals",
        "compute.internal.intervals.IntervalSearch",
        "margin",
        (self, arguments, margin) -> Math.max(0, (long) margin - 2));
  }

  @Test
  void aCopyOfAStoredClassLost() throws IOException {
    verifyFails(
        "totals",
        "enumerate.classes.HullOrbit",
        "representatives",
        (self, arguments, classes) -> ((List<?>) classes).stream().limit(20).toList());
  }

  @Test
  void aHullTakenForACopyOfAnother() throws IOException {
    verifyFails(
        "totals",
        "enumerate.classes.HullOrbit",
        "isLeader",
        (copies, arguments, leads) ->
            (boolean) leads && Injection.<int[]>field(copies, "leader").length != 7);
  }

  @Test
  void anIntervalLostStopsTheSweep() throws IOException {
    Injection.Hook losing =
        (search, arguments, nothing) -> {
          Injection.<PriorityQueue<?>>field(search, "waiting").poll();
          return null;
        };
    try (Injection injected =
        new Injection("compute.internal.intervals.IntervalSearch", "split", losing)) {
      assertThatThrownBy(() -> Sweeps.write(folder, JOB, results -> {}))
          .hasMessageContaining("do not add up");
    }
  }

  @Test
  void setsThatPassALimitAreListedAndRaiseNoFalseAlarm() throws IOException {
    try (Injection injected =
        new Injection(
            "compute.bulk.Results$Builder",
            "build",
            (builder, arguments, results) -> {
              Injection.<Map<Integer, String>>field(results, "undecided").put(3, "too large");
              return results;
            })) {
      Sweeps.write(folder, JOB, results -> {});
    }
    assertThat(Cli.ok("verify --sample 10", folder)).contains("passed a limit", "table undecided");
    assertThat(Cli.csv(folder, "SELECT count(*) = count(DISTINCT label) FROM undecided"))
        .endsWith("true\n");
    assertThat(Cli.csv(folder, "SELECT count(*) FROM undecided JOIN semigroups USING (label)"))
        .endsWith("\n0\n");
  }
}
