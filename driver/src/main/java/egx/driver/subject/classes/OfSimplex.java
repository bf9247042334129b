package egx.driver.subject.classes;

import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.run.Wording;
import egx.driver.sweep.Sweep;
import egx.enumerate.classes.Family;
import java.util.LinkedHashMap;
import java.util.Map;

/** The points with coordinate sum alpha in N^d and the filters, as a manifest holds them. */
public record OfSimplex(
    int d, int alpha, int points, int minGenerators, int maxGenerators, boolean purePowers)
    implements Ground {
  public static final String KIND = "sweep";

  @Override
  public Family family() {
    return new Family(d, alpha, minGenerators, maxGenerators, purePowers);
  }

  @Override
  public Wording wording() {
    String name = "d=" + d + ", alpha=" + alpha;
    String scope =
        name
            + Sweep.filters(minGenerators, 1, maxGenerators, family().pointCount())
            + (purePowers ? ", with the pure powers" : "");
    return new Wording(
        scope,
        "class",
        "classes",
        "Every non-empty set of points of ℕᵈ with coordinate sum alpha, of any rank: "
            + scope
            + ".",
        "One representative for each class under permutation of the coordinates.",
        name,
        d,
        alpha);
  }

  @Override
  public Sweep.Counted facts() {
    return new Sweep.Counted(
        JsonText.object("d", d, "alpha", alpha, "points", points),
        new LinkedHashMap<>(Map.of("points", Text.number(points))));
  }

  @Override
  public String filters() {
    return "--max-codim, --max-generators, --min-generators or --pure-powers";
  }

  @Override
  public String otherCommand() {
    return "`egx sample`";
  }
}
