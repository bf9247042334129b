package egx.driver.family.classes;

import egx.driver.io.Text;
import egx.driver.job.RowNaming;
import egx.enumerate.pointsets.GroundSet;
import egx.results.table.SemigroupRow;
import java.util.StringJoiner;

/**
 * Names the rows of a {@link ClassSweep}, whose generators are a mask with a bit for each point.
 */
record MaskNaming(GroundSet points) implements RowNaming {
  @Override
  public int maskWords() {
    return points.words();
  }

  @Override
  public String label(SemigroupRow row) {
    return points.label(row.mask());
  }

  @Override
  public long[][] generators(SemigroupRow row) {
    return points.generators(row.mask());
  }

  @Override
  public long[][] generators(String set) {
    return points.generators(set);
  }

  @Override
  public String name(long[][] set) {
    return points.label(points.mask(points.numbers(set)));
  }

  @Override
  public String sql() {
    StringJoiner digits = new StringJoiner(", ", "concat(", ")");
    for (int word = points.words() - 1; word >= 0; word--) {
      digits.add("lpad(hex(mask_" + word + "), 16, '0')");
    }
    StringJoiner generators = new StringJoiner(", ", "concat_ws(',', ", ")");
    for (int p = 0; p < points.size(); p++) {
      String mask = "mask_" + p / Long.SIZE;
      String has =
          p % Long.SIZE == Long.SIZE - 1
              ? mask + " < 0"
              : "(" + mask + " & " + (1L << p) + ") <> 0";
      generators.add("CASE WHEN " + has + " THEN '[" + Text.joined(points.get(p), ",") + "]' END");
    }
    String hex = points.words() == 1 ? "hex(mask_0)" : "regexp_replace(" + digits + ", '^0+', '')";
    String label = "concat('" + points.name() + "-', lower(" + hex + "))";
    return label + " AS label, concat('[', " + generators + ", ']') AS generators";
  }
}
