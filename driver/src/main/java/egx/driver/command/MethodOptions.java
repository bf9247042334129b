package egx.driver.command;

import egx.engine.solver.MethodChoice;
import egx.engine.solver.Settings;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to compute: over which field, and by which method. */
public final class MethodOptions {
  @Option(
      names = "--char",
      paramLabel = "P",
      description = "The characteristic of the field (default: 0).")
  int characteristic;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "What decides reg: decomposition, which is the paper's algorithm, cohomology, ideal,"
              + " normality, or auto for the fastest (default).")
  MethodChoice choice = MethodChoice.AUTO;

  /** The settings without any optional column. A bad characteristic is refused. */
  public Settings settings(@Nullable Duration timeLimit) {
    return new Settings(characteristic, List.of(), timeLimit, choice);
  }
}
