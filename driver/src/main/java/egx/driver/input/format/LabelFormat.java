package egx.driver.input.format;

import egx.compute.Semigroups;
import egx.driver.io.Text;
import egx.enumerate.pointsets.GroundSet;
import java.io.File;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the labels that egx prints: those of a sweep's classes, and those of varieties. */
public final class LabelFormat {
  /** Any label, perhaps in quotes, also one that has a meaning only in its run. */
  private static final Pattern LABEL =
      Pattern.compile(
          "\\s*+[\"']?((?:v\\d++|d\\d++a\\d++|w[0-9a-f]{8}|sample|line|chain)-[0-9a-z-]++)[\"']?[\\s,;]*+");

  private LabelFormat() {}

  /** The generators of a command's argument; empty if it is no label, or names a file. */
  public static Optional<long[][]> decodeArgument(String argument) {
    return new File(argument).isFile() ? Optional.empty() : decode(argument);
  }

  public static boolean matches(String text) {
    return LABEL.matcher(text).matches();
  }

  /** Whether a text is a label that determines its generators without a run. */
  public static boolean isSelfContained(String text) {
    Matcher label = LABEL.matcher(text);
    return label.matches() && "vd".indexOf(label.group(1).charAt(0)) >= 0;
  }

  public static long[][] read(String text, EntryDraft entry) {
    entry.require(
        !entry.caption.hasLatticeIndex(),
        "this row may be a polytope, by its lattice_index (give its generators), or the semigroup"
            + " of its label (leave out lattice_index)");
    Matcher match = LABEL.matcher(text);
    String label = match.matches() ? match.group(1) : "";
    if (!label.isEmpty() && entry.caption.name() == null) {
      entry.caption = new EntryMetadata(label, entry.caption.fields());
    }
    GroundSet within = entry.within;
    if (within != null && label.matches("w\\w+-[0-9a-f]+")) {
      String other = "%s is a subset of other points; the labels of --within start with %s";
      entry.require(label.startsWith(within.name()), other, label, within.name());
      return within.generators(label);
    }
    String cause =
        "%s is not the label of a class or a variety; give the generators or the variety of its"
            + " row";
    return decode(label).orElseThrow(() -> entry.refusal(cause, Text.excerpt(text)));
  }

  private static Optional<long[][]> decode(String label) {
    return label.matches("v\\d+-[0-9a-z-]+")
        ? Optional.of(Semigroups.ofVariety(label))
        : GroundSet.generatorsOfLabel(label);
  }
}
