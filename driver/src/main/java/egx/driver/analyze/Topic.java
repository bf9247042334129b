package egx.driver.analyze;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** What egx analyze can be asked for, with the names by which --only knows it. */
public enum Topic {
  /** It is always given. */
  SHAPE("dim", "codim", "hilbert_basis", "homogeneous", "grading"),
  RAYS("rays", "simplicial"),
  LABEL("label"),
  VARIETY("variety", "cone"),
  DEGREE("degree", "slack"),
  REG("reg", "slack", "witness", "regularity"),
  WITNESS("witness"),
  H_VECTOR("h_vector", "hilbert", "hilbert_series"),
  DEPTH("depth"),
  COHEN_MACAULAY("cohen_macaulay"),
  GORENSTEIN("gorenstein"),
  BUCHSBAUM("buchsbaum"),
  NORMAL("normal"),
  SEMINORMAL("seminormal"),
  DECOMPOSITION("decomposition", "summands", "module_generators"),
  IDEAL("ideal"),
  BETTI("betti"),
  CHECK("check");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> names;

  Topic(String... names) {
    this.names = List.of(names);
  }

  /** Its key in JSON. */
  String key() {
    return names.get(0);
  }

  /** All that need no option of their own. */
  public static Set<Topic> usual() {
    return EnumSet.complementOf(EnumSet.of(IDEAL, BETTI, CHECK));
  }

  /** Those that some names ask for. */
  public static Set<Topic> named(List<String> wanted) {
    Set<Topic> topics = EnumSet.of(SHAPE);
    for (String name : wanted) {
      String plain = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
      List<Topic> found =
          Arrays.stream(values()).filter(topic -> topic.names.contains(plain)).toList();
      if (found.isEmpty()) {
        throw new UsageException(
            "--only does not know "
                + Text.excerpt(name)
                + "; it takes "
                + Arrays.stream(values()).map(Topic::key).collect(Collectors.joining(", "))
                + " and slack");
      }
      topics.addAll(found);
    }
    return topics;
  }
}
