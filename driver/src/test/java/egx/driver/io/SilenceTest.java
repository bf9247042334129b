package egx.driver.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import egx.driver.Cli;
import egx.driver.Threads;
import egx.driver.cli.Egx;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SilenceTest {
  @Test
  void outputThatWasLostInAnEarlierFlushFailsTheLastOne() {
    AtomicBoolean full = new AtomicBoolean(true);
    OutputStream device =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            if (full.getAndSet(false)) {
              throw new IOException("no space");
            }
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            device,
            OutputStream.nullOutputStream(),
            false,
            Cli.PATIENT);
    console.line("a result");
    assertThatThrownBy(console::flush).hasMessageContaining("no space");
    assertThatThrownBy(console::flush).hasMessageContaining("no space");
  }

  @Test
  void progressIsABarOnATerminalAndSparseLinesElsewhere() {
    assertThat(progress(true))
        .contains("\r[############------------] 50%, 500/1000 units, 7/s, 8 min left")
        .endsWith("\r\033[K");
    assertThat(progress(false))
        .doesNotContain("\r")
        .contains("egx: 1%, 10/1000 units, 7/s, 17 min left")
        .hasLineCount(8);
  }

  private static String progress(boolean terminal) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    try (Progress progress =
        new Progress(
            new Console(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                err,
                terminal,
                Duration.ofSeconds(5)),
            clock::get)) {
      progress.resume("units", 0, 1000);
      for (int second = 0; second < 1000; second++) {
        clock.addAndGet(1_000_000_000);
        progress.add(7);
      }
    }
    return err.toString(UTF_8);
  }

  @Test
  @Timeout(60)
  void workThatShowsNoProgressIsNamedAndItsLinesSoFarArePrinted() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, err, false, Duration.ofMillis(10));
    console.line("so far");
    console.setActivity("thinking");
    try (Closeable heartbeat = console.breakSilences()) {
      while (!err.toString(UTF_8).contains("\n")) {
        LockSupport.parkNanos(1_000_000);
      }
    }
    assertThat(out.toString(UTF_8)).isEqualTo("so far\n");
    assertThat(err.toString(UTF_8)).startsWith("egx: still thinking after ");
  }

  /** With no patience, each step is shown. The first line with a forecast ends the command. */
  @ParameterizedTest
  @Timeout(60)
  @CsvSource({
    "count --dim 3 --max-degree 1000 --max-codim 1,degrees of simplices",
    "sweep --dim 3 --max-degree 1000 --max-codim 1 --dry-run,degrees of simplices",
    "sweep -d 7 --alpha 2 --prune --dry-run,samples for the plan"
  })
  void longWorkShowsItsProgressAndAForecast(String command, String stage) {
    ByteArrayOutputStream err =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(UTF_8).contains(" left")) {
              throw new Console.ClosedPipeException();
            }
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            false,
            Duration.ofMillis(1));
    new Egx(console, Threads::unlessMaster).run(command.split(" "));
    assertThat(err.toString(UTF_8))
        .containsPattern("egx: \\d+%, \\d+/\\d+ " + stage + ".*, .* left");
  }

  @Test
  @Timeout(60)
  void theTimeLimitCoversTheLatticePointsOfAPolytope() {
    Cli reeve =
        Cli.run("analyze --polytope --timeout 0.1 [[0,0,0],[1,0,0],[0,1,0],[1,1,1000000000]]");
    assertThat(reeve.status()).isEqualTo(ExitCode.FAILED);
    assertThat(reeve.err()).contains("--timeout");
  }

  @Test
  void aStageWhoseStepsGrowIsForecastByTheirPower() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            false,
            Duration.ofSeconds(5));
    Runnable step = new Progress(console, clock::get).begin("degrees", 2, 3);
    clock.set(10_000_000_000L);
    step.run();
    assertThat(err.toString(UTF_8)).isEqualTo("egx: 12%, 1/2 degrees, 70 s left\n");
  }
}
