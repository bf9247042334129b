package egx.driver.fault;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.Cli;
import egx.driver.io.ExitCode;
import egx.enumerate.varieties.Varieties;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults in a sweep of the surfaces. Each stays in the code while egx verify runs. */
class ByDegreeFaultTest {
  private static final Varieties WHOLE = new Varieties(3, 12, 3, 14);

  /** The filter leaves a published count to compare with only up to volume 6. */
  private static final Varieties FILTERED = new Varieties(3, 12, 3, 8);

  @TempDir Path folder;

  private void verifyFails(
      String check, Varieties family, String type, String method, Injection.Hook fault)
      throws IOException {
    Cli result;
    try (Injection injected = new Injection(type, method, fault)) {
      Sweeps.write(folder, Sweeps.job(family, 0L, false), results -> {});
      result = Cli.run("verify", folder);
    }
    assertThat(result.status()).as(result.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(result.out().lines())
        .anySatisfy(line -> assertThat(line).startsWith("  " + check).contains("FAILED"));
  }

  /** Drops or doubles the last child of the polytopes of some volumes. */
  private static Injection.Hook lastChild(int copies, long least, long most) {
    return (parent, arguments, returned) -> {
      List<Object> children = new ArrayList<>((List<?>) returned);
      long volume = Injection.field(parent, "volume");
      if (volume >= least && volume <= most && !children.isEmpty()) {
        children.addAll(Collections.nCopies(copies, children.remove(children.size() - 1)));
      }
      return children;
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void onePolytopeDroppedOrDoubled(int copies) throws IOException {
    verifyFails(
        "polytopes",
        WHOLE,
        "compute.internal.variety.Augmentation",
        "children",
        lastChild(copies, 1, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void polytopesDroppedOrDoubledWhereNoCountIsPublished(int copies) throws IOException {
    verifyFails(
        "random sets",
        FILTERED,
        "compute.internal.variety.Augmentation",
        "children",
        lastChild(copies, 6, 12));
  }

  @Test
  void automorphismsOverlookedByTheWalkAndTheCountAlike() throws IOException {
    verifyFails(
        "random sets",
        WHOLE,
        "compute.internal.variety.NormalForm",
        "automorphisms",
        (form, arguments, found) -> List.of());
  }

  @Test
  void setsThatDoNotSpanTakenForVarieties() throws IOException {
    verifyFails(
        "totals", WHOLE, "compute.internal.variety.Subsets", "spans", (self, arguments, s) -> true);
  }

  @Test
  void aSubsetLost() throws IOException {
    verifyFails(
        "totals",
        WHOLE,
        "enumerate.subsets.OrbitFilter",
        "add",
        (self, arguments, fixing) ->
            arguments[0].equals(9) && arguments[1].equals(10) ? 0 : fixing);
  }
}
