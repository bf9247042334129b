package egx.driver.input;

import egx.compute.Semigroups;
import egx.enumerate.classes.Points;
import java.io.File;
import java.util.Optional;

/** Reads the labels that egx prints: those of a sweep's classes, and those of varieties. */
public final class Labels {
  private Labels() {}

  /** The generators; empty if the text does not have the form of a label, or names a file. */
  public static Optional<long[][]> generators(String text) {
    if (new File(text).isFile()) {
      return Optional.empty();
    }
    return text.matches("v\\d+-[0-9a-z-]+")
        ? Optional.of(Semigroups.ofVariety(text))
        : Points.generatorsOfLabel(text);
  }
}
