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
 * @param columns the invariants that the catalogue stores; empty for any other family
 */
public record Extent(String name, @Nullable Integer dim, long maxDegree, List<String> columns) {
  /** The name of the catalogue, which stores every column of every variety of small degree. */
  public static final String CATALOGUE = "small";

  private static final Pattern NAME =
      Pattern.compile("manifest-((d\\d+a\\d+|dim(\\d+)|every-dimension|small)(-pruned)?)\\.json");
  private static final Pattern DEGREE = Pattern.compile("\"max_degree\"\\s*:\\s*(\\d{1,9})");
  private static final Pattern COLUMN = Pattern.compile("\"name\"\\s*:\\s*\"(\\w+)\"");

  /** Lists a folder without parsing a manifest, which takes longer than a small analysis. */
  static List<Extent> in(Path folder) throws IOException {
    List<Extent> ranges = new ArrayList<>();
    for (String file : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      Matcher name = NAME.matcher(file);
      if (name.matches()) {
        boolean byDegree = !Character.isDigit(name.group(1).charAt(1));
        String text = byDegree ? Files.readString(folder.resolve(file)) : "";
        Matcher degree = DEGREE.matcher(text);
        long maxDegree = degree.find() ? Long.parseLong(degree.group(1)) : 0;
        Integer dim = name.group(3) == null ? null : Integer.valueOf(name.group(3));
        // Whatever its file is called, a run of polytopes does not cover the other varieties.
        if (!text.contains("\"lattice_polytopes\"")) {
          Matcher column = COLUMN.matcher(name.group(1).equals(CATALOGUE) ? text : "");
          List<String> columns = column.results().map(own -> own.group(1)).toList();
          ranges.add(new Extent(name.group(1), dim, maxDegree, columns));
        }
      }
    }
    // Every dimension comes first, and then the others by the numbers in their names.
    ranges.sort(
        Comparator.comparing((Extent range) -> range.maxDegree == 0)
            .thenComparing(range -> range.dim != null)
            .thenComparing(range -> range.name.replaceAll("(?<!\\d)\\d(?!\\d)", "0$0")));
    return ranges;
  }

  public boolean isCatalogue() {
    return name.equals(CATALOGUE);
  }

  /** Whether this is the catalogue, and it stores a column. */
  public boolean stores(String column) {
    return isCatalogue() && (column.equals("orbit_size") || columns.contains(column));
  }

  /** Whether the atlas lists the sharp varieties of the family. */
  public boolean hasAtlas() {
    return maxDegree > 0 && !isCatalogue();
  }

  /** An SQL condition on dim and degree that holds for the varieties of the family. */
  public String condition() {
    return "degree <= " + maxDegree + (dim == null ? "" : " AND dim = " + dim);
  }
}
