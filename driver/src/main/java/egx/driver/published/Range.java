package egx.driver.published;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a published family covers, as far as its name and its highest degree tell.
 *
 * @param dim null for every dimension, and for a family of d and alpha
 * @param maxDegree 0 for a family of d and alpha
 */
public record Range(String name, @Nullable Integer dim, long maxDegree) {
  private static final Pattern NAME =
      Pattern.compile("manifest-((d\\d+a\\d+|dim(\\d+)|every-dimension)(-pruned)?)\\.json");
  private static final Pattern DEGREE = Pattern.compile("\"max_degree\"\\s*:\\s*(\\d{1,9})");

  /** Every dimension comes first, and then the others by the numbers in their names. */
  private static final Comparator<Range> ORDER =
      Comparator.comparing((Range range) -> range.maxDegree == 0)
          .thenComparing(range -> range.dim != null)
          .thenComparing(range -> range.name.replaceAll("(?<!\\d)\\d(?!\\d)", "0$0"));

  /** Those of a folder. It parses no manifest, which would take longer than a small analysis. */
  static List<Range> in(Path folder) throws IOException {
    List<Range> ranges = new ArrayList<>();
    for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher name = NAME.matcher(file);
      if (name.matches()) {
        boolean byDegree = name.group(3) != null || file.contains("every");
        Matcher degree = DEGREE.matcher(byDegree ? Files.readString(folder.resolve(file)) : "");
        ranges.add(
            new Range(
                name.group(1),
                name.group(3) == null ? null : Integer.valueOf(name.group(3)),
                degree.find() ? Long.parseLong(degree.group(1)) : 0));
      }
    }
    ranges.sort(ORDER);
    return ranges;
  }

  /** An SQL condition on dim and degree that holds of its varieties. */
  public String condition() {
    return "degree <= " + maxDegree + (dim == null ? "" : " AND dim = " + dim);
  }
}
