package egx.driver.input;

import egx.driver.io.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One semigroup of the input, or what stood in its place.
 *
 * @param line where it starts, counting from 1
 * @param generators one a row; none if there is a problem
 * @param source with a problem, the text that could not be read
 * @param problem the line and the cause
 * @param notes how the input was understood, where that is not obvious
 */
public record Entry(
    int line, long[][] generators, String source, @Nullable String problem, List<String> notes) {
  /** The generators as JSON, or the text that could not be read. */
  public String text() {
    return problem == null ? Text.generators(generators) : source;
  }

  /** Whether the problem is a limit on the size of the input. */
  public boolean isTooLarge() {
    return problem != null && problem.matches("line \\d+: (too large: )?more than .*");
  }
}
