package egx.driver.run;

import egx.driver.input.InputReader;
import egx.driver.io.Text;
import egx.enumerate.classes.Points;
import egx.results.Parameters;
import egx.results.table.SemigroupRow;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the label and the generators of a stored row, whether it has them as a mask or as text. */
public final class StoredRows {
  private final @Nullable Points points;

  public StoredRows(Parameters parameters) {
    Parameters.Sweep sweep = parameters.sweep();
    points = sweep == null ? null : new Points(sweep.d(), sweep.alpha());
  }

  public String label(SemigroupRow row) {
    return points != null ? points.label(row.mask()) : Objects.requireNonNull(row.label());
  }

  public long[][] generators(SemigroupRow row) {
    return points != null
        ? points.generators(row.mask())
        : InputReader.generators(Objects.requireNonNull(row.generators()));
  }

  /** The generators of a set in the table intervals. */
  public long[][] generators(String set) {
    return points != null
        ? Points.generatorsOfLabel(set).orElseThrow()
        : InputReader.generators(set);
  }

  /** Any set, as that table would write it. */
  public String name(long[][] set) {
    return points != null
        ? points.label(points.mask(Arrays.stream(set).mapToInt(points::indexOf).toArray()))
        : Text.generators(set);
  }
}
