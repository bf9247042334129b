package egx.driver.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.compute.internal.BulkSolver;
import egx.compute.internal.InvariantTable;
import egx.driver.Cli;
import egx.driver.Console;
import egx.driver.ExitCode;
import egx.enumerate.Family;
import egx.enumerate.Points;
import egx.enumerate.WorkUnit;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.Run;
import egx.results.store.LocalStore;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No counterexample is known, so these tests falsify one result on its way out of the solver. */
class CounterexampleTest {
  /** Its negative max-slack would store no row at all. */
  private static final Parameters PARAMETERS =
      new Parameters(
          SweepJob.describe(Family.whole(2, 4)), null, null, 0, false, -5L, 60_000, 0, 1);

  private static final long QUARTIC = 0x1b;

  @TempDir Path folder;

  /** A whole family, with the regularity of the rational quartic one too high. */
  record Falsified(boolean losesClasses) implements Task {
    @Override
    public void solve(BulkSolver.Settings settings, UnitOutput output) {
      Points points = new Points(2, 4);
      WorkUnit.all(new Family(2, 4, losesClasses ? 2 : 1, 5, false))
          .forEachBlock(
              hull ->
                  block -> {
                    InvariantTable table =
                        hull.solver(points, settings).solve(block.masks(), 1, block.size());
                    IntStream.range(0, block.size())
                        .filter(lane -> block.masks()[lane] == QUARTIC)
                        .forEach(lane -> table.reg[lane]++);
                    output.add(points, block, table);
                  });
    }
  }

  /** A second registrator, as a submitter might bring. */
  public static final class TestRegistrator implements org.apache.spark.serializer.KryoRegistrator {
    @Override
    public void registerClasses(com.esotericsoftware.kryo.Kryo kryo) {
      Registrator.register(kryo, Falsified.class);
    }
  }

  private Cli run(Task task, Recomputation.Method recomputation) throws IOException {
    Job job =
        new Job() {
          @Override
          public Parameters parameters() {
            return PARAMETERS;
          }

          @Override
          public Plan plan() {
            return new Plan(1, List.of(), 0);
          }

          @Override
          public Task task(Plan plan, int unit) {
            return task;
          }
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false);
    System.setProperty("spark.kryo.registrator", TestRegistrator.class.getName());
    try (Spark spark = new Spark(null, false)) {
      int status = new JobRunner(job, folder.toString(), spark, console).run(recomputation);
      console.flush();
      return new Cli(status, out.toString(UTF_8), "");
    } finally {
      System.clearProperty("spark.kryo.registrator");
    }
  }

  @Test
  void aConfirmedCounterexampleIsKeptAnnouncedAndExitsWithThree() throws IOException {
    Cli result =
        run(
            new Falsified(false),
            (parameters, generators) -> {
              Recomputation agreeing = Recomputation.of(parameters, generators);
              agreeing.table().reg[0]++;
              return agreeing;
            });
    assertThat(result.status()).isEqualTo(ExitCode.COUNTEREXAMPLE);
    assertThat(result.out())
        .contains(
            "*** THE EISENBUD-GOTO BOUND FAILS",
            "d2a4-1b [[4,0],[3,1],[1,3],[0,4]]: reg 3 > 4 - 2");
    assertThat(Cli.csv(folder, "SELECT label, slack FROM counterexamples"))
        .isEqualTo("label,slack\nd2a4-1b,-1\n");
  }

  @Test
  void oneThatTheSecondMethodRefutesIsNotAnnounced() throws IOException {
    Cli result = run(new Falsified(false), Recomputation::of);
    assertThat(result.status()).isEqualTo(ExitCode.FAILED);
    assertThat(result.out())
        .contains("NOT CONFIRMED", "stored as 3 but recomputed as 2")
        .doesNotContain("BOUND FAILS");
    assertThat(Cli.run("verify --sample 0", folder).status()).isEqualTo(ExitCode.FAILED);
  }

  @Test
  void aRunThatMissesBurnsidesCountIsNotComplete() throws IOException {
    assertThatThrownBy(() -> run(new Falsified(true), Recomputation::of))
        .hasMessageContaining("16 classes and 26 sets, but there are 19 and 31");
    assertThat(Run.open(new LocalStore(folder)).manifest().complete()).isFalse();
  }
}
