package egx.driver.present.analysis;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.engine.invariants.Invariant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What egx analyze is asked for, by the keys of its JSON: any invariant, and a few other things.
 *
 * @param isUsual whether the user left the choice to egx, by giving no --only
 */
public record Topics(Set<String> keys, boolean isUsual) {
  private static final List<String> BESIDE_INVARIANTS =
      List.of(
          "label", "variety", "known_as", "covered_by", "catalogue", "witness", "decomposition");

  /** The topics of some options, with those that --only names, or else with the usual ones. */
  public static Topics of(List<String> only, List<String> options) {
    Set<String> known = new TreeSet<>(BESIDE_INVARIANTS);
    known.addAll(List.of("ideal", "check"));
    Stream.of(Invariant.values()).map(Invariant::key).forEach(known::add);
    List<String> usual = known.stream().filter(key -> comesUnasked(key, options)).toList();
    Set<String> keys = new HashSet<>(options);
    for (String name : only.isEmpty() ? usual : only) {
      List<String> topics = answering(name.strip().toLowerCase(Locale.ROOT).replace('-', '_'));
      if (!known.containsAll(topics)) {
        String cause = "--only does not know %s; it takes %s and the other keys of --json";
        throw new UsageException(Text.format(cause, Text.excerpt(name), String.join(", ", known)));
      }
      keys.addAll(topics);
    }
    return new Topics(keys, only.isEmpty());
  }

  /** A dear topic is given unasked only with the option that does its work. */
  private static boolean comesUnasked(String key, List<String> options) {
    return switch (key) {
      case "ideal", "betti", "check" -> options.contains(key);
      case "ideal_generators", "generator_degree", "graver_degree" -> options.contains("ideal");
      case "syzygy_degrees" -> options.contains("betti");
      default -> true;
    };
  }

  /** The topics that answer a key: none if it needs no work, and so is always given. */
  private static List<String> answering(String key) {
    return switch (key) {
      case "generators", "hilbert_basis", "dropped", "d", "alpha", "dim", "codim" -> List.of();
      case "homogeneous", "grading", "characteristic", "unanswered" -> List.of();
      case "regularity" -> List.of("reg");
      case "hilbert", "hilbert_series" -> List.of("h_vector");
      case "simplicial" -> List.of("rays");
      case "slack" -> List.of("degree", "reg");
      case "proved", "all_characteristics", "depends_on_field" -> List.of("reg", "depth");
      case "witness" -> List.of(key, "reg");
      case "covered_by", "catalogue" -> List.of(key, "covered_by", "degree");
      default -> List.of(key);
    };
  }

  /** Whether an invariant is wanted, and is not shown by a dearer topic. */
  boolean standsAlone(Invariant invariant) {
    return switch (invariant) {
      case CONE -> has("cone") && !has("variety");
      case SUMMANDS, MODULE_GENERATORS -> has(invariant.key()) && !has("decomposition");
      default -> has(invariant.key());
    };
  }

  /** The invariant that another one follows in the output; itself if it keeps its place. */
  static Invariant shownAfter(Invariant invariant) {
    return switch (invariant) {
      case CM_TYPE, LEVEL, NEARLY_GORENSTEIN -> Invariant.GORENSTEIN;
      case SINGULAR_DIM -> Invariant.SMOOTH;
      case GRAVER_DEGREE -> Invariant.GENERATOR_DEGREE;
      default -> invariant;
    };
  }

  /** An extra is an invariant that nobody named. It gets little work, and may stay unknown. */
  boolean isExtra(Invariant invariant) {
    return isUsual
        && (invariant == Invariant.BUCHSBAUM || invariant.compareTo(Invariant.H_VECTOR) > 0);
  }

  public boolean has(String key) {
    return keys.contains(key);
  }
}
