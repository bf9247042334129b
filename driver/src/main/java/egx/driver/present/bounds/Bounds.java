package egx.driver.present.bounds;

import egx.driver.io.JsonText;
import egx.driver.present.bounds.PlaneHull.Point;
import egx.driver.present.bounds.PlaneHull.Side;
import egx.driver.present.bounds.Selection.Group;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the inequalities between any two of the expressions by which some rows are grouped. */
public final class Bounds {
  /**
   * One inequality, with the rows that attain it.
   *
   * @param stable whether the hull without the two highest degrees has it too
   * @param range whether only the highest degree attains it, or it restates a limit of the range
   */
  public record Bound(Side side, String text, Group rows, boolean stable, boolean range) {
    public String mark() {
      return range ? "range" : stable ? "stable" : "unsettled";
    }

    public Map<String, @Nullable Object> json() {
      var json = JsonText.object("a", side.a(), "b", side.b(), "c", side.c(), "stable", stable);
      json.putAll(JsonText.object("range", range, "mark", mark(), "conjecture", text));
      json.putAll(rows.json());
      return json;
    }
  }

  /** The rows at each pair of values, the sides, and the number of rows in which x or y is null. */
  public record Hull(Map<Point, Group> points, List<Bound> sides, long nulls) {}

  public final List<Group> groups;
  private final List<String> names;
  private final List<Long> degrees;
  private final List<String> limits = new ArrayList<>();

  public Bounds(Selection selection, List<String> names) {
    this.names = names;
    groups = selection.groups(names);
    degrees = selection.range("degree");
    for (String column : List.of("degree", "dim", "codim")) {
      List<Long> values = selection.range(column);
      limits.add(column + " <= " + values.get(0));
      limits.add(column + " >= " + values.get(values.size() - 1));
    }
  }

  /** Whether one of the expressions is null in some row. */
  public boolean hasNull(String name) {
    return groups.stream().anyMatch(group -> group.values().get(names.indexOf(name)) == null);
  }

  /** The hull with the expression of index i as x, and that of index j as y. */
  public Hull hull(int i, int j) {
    Map<Point, Group> points = new LinkedHashMap<>();
    long nulls = 0;
    for (Group group : groups) {
      if (group.values().get(i) == null || group.values().get(j) == null) {
        nulls += group.count();
      } else {
        points.merge(group.point(i, j), group, Group::plus);
      }
    }
    long second = degrees.get(Math.min(1, degrees.size() - 1));
    var early = points.entrySet().stream().filter(point -> point.getValue().degree() < second);
    List<Side> stable = PlaneHull.sides(early.map(Map.Entry::getKey).toList());
    List<Bound> sides = new ArrayList<>();
    for (Side side : PlaneHull.sides(points.keySet())) {
      var on = points.entrySet().stream().filter(point -> side.room(point.getKey()) == 0);
      Group rows = on.map(Map.Entry::getValue).reduce(Group::plus).orElseThrow();
      String text = text(side, names.get(i), names.get(j));
      boolean range = rows.degree() == degrees.get(0) || limits.contains(text);
      sides.add(new Bound(side, text, rows, stable.contains(side), range));
    }
    return new Hull(points, sides, nulls);
  }

  /** Writes an inequality as a bound on a positive multiple of y, or else on x. */
  private static String text(Side side, String x, String y) {
    boolean hasY = side.b().signum() != 0;
    BigInteger lead = hasY ? side.b() : side.a();
    BigInteger constant = lead.signum() > 0 ? side.c() : side.c().negate();
    String right = constant.toString();
    if (hasY && side.a().signum() == lead.signum()) {
      right += " - " + times(side.a(), x, false);
    } else if (hasY && side.a().signum() != 0) {
      String summand = (constant.signum() < 0 ? " - " : " + ") + constant.abs();
      right = times(side.a(), x, true) + (constant.signum() == 0 ? "" : summand);
    }
    return times(lead, hasY ? y : x, true) + (lead.signum() > 0 ? " <= " : " >= ") + right;
  }

  /** Writes |factor| times an expression. A sum needs no brackets if nothing stands before it. */
  private static String times(BigInteger factor, String expression, boolean isFirst) {
    String before = factor.abs().equals(BigInteger.ONE) ? "" : factor.abs() + " * ";
    String text = expression.strip().replaceAll("\\s+", " ");
    String bare = before.isEmpty() && isFirst ? "\\w[\\w +*/%,()\\[\\]-]*" : "\\w+";
    return before + (text.matches(bare) ? text : "(" + text + ")");
  }
}
