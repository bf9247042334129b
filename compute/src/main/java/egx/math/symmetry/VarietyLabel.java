package egx.math.symmetry;

import egx.math.budget.BadInputException;
import egx.math.budget.Budget;
import egx.math.lattice.Vectors;
import java.util.Arrays;

/**
 * A normal form as text, such as v2-0-1-3-4 (Definition 12.6): the dimension of the ring, and a
 * group of digits for each point. Each coordinate starts from 0, and has the same number of digits
 * in base 36.
 */
public final class VarietyLabel {
  private static final int BASE = 36;
  private static final String ONE_POINT = "v1-0";

  /** About ten seconds. Only a vast set with few automorphisms and similar vertices needs more. */
  private static final long NORMAL_FORM_STEPS = 1_000_000_000;

  private VarietyLabel() {}

  public static String format(long[][] form) {
    if (form.length == 1) {
      return ONE_POINT;
    }
    long[][] points = fromZero(form);
    long[] highest = Arrays.stream(points).reduce(points[0], Vectors::lcm);
    int width = Long.toString(Arrays.stream(highest).max().orElse(0), BASE).length();
    StringBuilder label = new StringBuilder("v").append(form[0].length + 1);
    for (long[] point : points) {
      label.append('-');
      for (long entry : point) {
        if (width == 1) {
          label.append(Character.forDigit((int) entry, BASE));
        } else {
          String digits = Long.toString(entry, BASE);
          label.append("0".repeat(width - digits.length())).append(digits);
        }
      }
    }
    return label.toString();
  }

  /** The label of the variety of distinct homogeneous points. */
  public static String ofGenerators(long[][] points, Budget budget) {
    String refusal = "too many bases to compare for a normal form";
    return budget.require(NORMAL_FORM_STEPS, () -> format(NormalForm.of(points, budget)), refusal);
  }

  /** The points, moved so that the least value of each coordinate is 0. */
  public static long[][] fromZero(long[][] points) {
    long[] least = points[0].clone();
    for (long[] point : points) {
      Arrays.setAll(least, j -> Math.min(least[j], point[j]));
    }
    return Vectors.map(points, point -> Vectors.minus(point, least));
  }

  /** The points that a label lists. */
  public static long[][] parse(String label) {
    if (label.equals(ONE_POINT)) {
      return new long[1][0];
    }
    String[] groups = label.split("-", -1);
    if (!groups[0].matches("v[1-9]\\d{0,2}") || groups[0].equals("v1") || groups.length < 2) {
      throw malformed();
    }
    int dimension = Integer.parseInt(groups[0].substring(1)) - 1;
    int width = groups[1].length() / dimension;
    if (width == 0
        || Arrays.stream(groups).skip(1).anyMatch(g -> g.length() != width * dimension)) {
      throw malformed();
    }
    long[][] points = Vectors.zeros(groups.length - 1, dimension);
    for (int p = 0; p < points.length; p++) {
      String group = groups[p + 1];
      try {
        Arrays.setAll(points[p], j -> Long.parseLong(group, j * width, (j + 1) * width, BASE));
      } catch (NumberFormatException e) {
        throw malformed();
      }
    }
    return points;
  }

  private static BadInputException malformed() {
    return new BadInputException(
        "this is not the label of a variety, which has a group of digits of one length for each"
            + " point, as in v3-00-01-10-11");
  }
}
