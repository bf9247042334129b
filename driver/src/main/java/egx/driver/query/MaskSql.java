package egx.driver.query;

import egx.driver.io.Text;
import egx.enumerate.classes.Points;
import egx.results.Parameters;
import java.util.StringJoiner;

/** SQL that derives the label and the generators from a sweep's mask columns. */
final class MaskSql {
  private MaskSql() {}

  static String labelAndGenerators(Parameters.Sweep sweep) {
    Points points = new Points(sweep.d(), sweep.alpha());
    StringJoiner digits = new StringJoiner(", ", "concat(", ")");
    for (int word = points.words() - 1; word >= 0; word--) {
      digits.add("lpad(hex(mask_" + word + "), 16, '0')");
    }
    StringJoiner generators = new StringJoiner(", ", "concat_ws(',', ", ")");
    for (int p = 0; p < points.count(); p++) {
      String mask = "mask_" + p / Long.SIZE;
      String has =
          p % Long.SIZE == Long.SIZE - 1
              ? mask + " < 0"
              : "(" + mask + " & " + (1L << p) + ") <> 0";
      generators.add("CASE WHEN " + has + " THEN '[" + Text.joined(points.get(p), ",") + "]' END");
    }
    return "concat('d"
        + sweep.d()
        + "a"
        + sweep.alpha()
        + "-', regexp_replace(lower("
        + digits
        + "), '^0+', '')) AS label, "
        + "concat('[', "
        + generators
        + ", ']') AS generators";
  }
}
