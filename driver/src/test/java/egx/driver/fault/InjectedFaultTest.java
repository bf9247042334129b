package egx.driver.fault;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.Cli;
import egx.driver.io.ExitCode;
import egx.driver.run.Job;
import egx.driver.run.SweepJob;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fault in the code stays in it while egx verify runs, as a fault of a real build would. */
class InjectedFaultTest {
  private static final Job D4A3 = new SweepJob(Sweeps.sharpOnly(4, 3));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void verifyCatchesItWithItsDefaultOptions(Fault fault) throws Exception {
    Cli result;
    try (AutoCloseable injected = fault.inCode.get()) {
      Sweeps.write(folder, D4A3, fault.inResults);
      result = Cli.run("verify", folder);
    }
    assertThat(result.status()).as(result.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(result.out().lines())
        .anySatisfy(
            line ->
                assertThat(line).startsWith("  " + fault.check).contains("FAILED", fault.message));
  }

  @Test
  void withoutAFaultItPassesAndSaysWhatItWouldHaveCaught() throws IOException {
    Sweeps.write(folder, D4A3, results -> {});
    assertThat(Cli.ok("verify", folder))
        .contains(
            "errors in 3.0% of the classes would be caught 19 times in 20", "2 of 24 work units");
    assertThat(Cli.ok("verify --sample 2", folder))
        .contains("too few to bound", "1 of 24 work units");
  }
}
