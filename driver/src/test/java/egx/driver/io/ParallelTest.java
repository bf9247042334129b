package egx.driver.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelTest {
  @Test
  @Timeout(60)
  void slowWorkIsAnnouncedAndStillAwaited() {
    CompletableFuture<String> announced = new CompletableFuture<>();
    Supplier<String> work =
        Parallel.begin(announced::join, Duration.ZERO, () -> announced.complete("plan"));
    assertThat(work.get()).isEqualTo("plan");
  }

  @Test
  void workWithinThePatienceIsNotAnnounced() {
    List<String> notes = new ArrayList<>();
    Supplier<String> work =
        Parallel.begin(() -> "plan", Duration.ofHours(1), () -> notes.add("slow"));
    assertThat(work.get()).isEqualTo("plan");
    assertThat(notes).isEmpty();
  }
}
