package egx.driver.analyze;

import egx.compute.bulk.Invariant;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What egx analyze is asked for, by the keys of its JSON: any invariant, and a few other things.
 */
public record Topics(Set<String> keys) {
  /** They need no work, and are always given. */
  private static final List<String> GIVEN =
      List.of(
          "generators",
          "hilbert_basis",
          "dropped",
          "d",
          "alpha",
          "homogeneous",
          "grading",
          "dim",
          "codim",
          "characteristic",
          "unanswered");

  private static final List<String> OTHERS =
      List.of("label", "variety", "witness", "decomposition");

  /** Each has an option of its own. */
  private static final List<String> ON_REQUEST = List.of("ideal", "betti", "check");

  /** The names that are answered by other topics, or only together with them. */
  private static final Map<String, List<String>> THROUGH =
      Map.ofEntries(
          Map.entry("slack", List.of("degree", "reg")),
          Map.entry("simplicial", List.of("rays")),
          Map.entry("cone", List.of("variety")),
          Map.entry("witness", List.of("witness", "reg")),
          Map.entry("summands", List.of("decomposition")),
          Map.entry("module_generators", List.of("decomposition")),
          Map.entry("proved", List.of("reg", "depth")),
          Map.entry("all_characteristics", List.of("reg", "depth")),
          Map.entry("regularity", List.of("reg")),
          Map.entry("hilbert", List.of("h_vector")),
          Map.entry("hilbert_series", List.of("h_vector")));

  private static Stream<String> usualKeys() {
    return Stream.concat(Arrays.stream(Invariant.values()).map(Invariant::key), OTHERS.stream());
  }

  /** All that need no option of their own. */
  public static Topics usual() {
    return named(usualKeys().toList());
  }

  /** Those that the names of --only ask for. */
  public static Topics named(List<String> wanted) {
    List<String> known = Stream.concat(usualKeys(), ON_REQUEST.stream()).toList();
    Set<String> keys = new HashSet<>();
    for (String name : wanted) {
      String plain = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
      if (!known.contains(plain) && !GIVEN.contains(plain) && !THROUGH.containsKey(plain)) {
        throw new UsageException(
            "--only does not know "
                + Text.excerpt(name)
                + "; it takes "
                + String.join(", ", known)
                + " and the other keys of --json");
      }
      keys.addAll(THROUGH.getOrDefault(plain, List.of(plain)));
    }
    return new Topics(keys);
  }

  /** Whether an invariant is a topic by itself, and needs work. */
  static boolean standsAlone(Invariant invariant) {
    return !GIVEN.contains(invariant.key()) && !THROUGH.containsKey(invariant.key());
  }

  public Topics with(List<String> more) {
    return new Topics(Stream.concat(keys.stream(), more.stream()).collect(Collectors.toSet()));
  }

  public boolean has(String key) {
    return keys.contains(key);
  }
}
