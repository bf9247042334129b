package egx.driver.cli;

import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.driver.run.Scope;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Family;
import egx.enumerate.varieties.Varieties;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts a family. */
@Command(
    description = "Count the classes and sets of a family, or the varieties up to a degree.",
    sortOptions = false)
final class CountCommand implements Callable<Integer> {
  private final Console console;
  @Mixin FamilyOptions familyOptions;
  @Mixin DegreeOptions degreeOptions;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  CountCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    degreeOptions
        .varieties(familyOptions)
        .ifPresentOrElse(this::count, () -> count(familyOptions.family()));
    return ExitCode.DONE;
  }

  private void count(Varieties family) {
    Map<Long, Varieties.Count> counts = family.count();
    Varieties.Count total = counts.values().stream().reduce(Varieties.Count::plus).orElseThrow();
    if (json) {
      List<Object> degrees = new ArrayList<>();
      counts.forEach(
          (degree, count) ->
              degrees.add(
                  JsonText.object(
                      "degree",
                      degree,
                      "polytopes",
                      count.polytopes(),
                      "varieties",
                      count.varieties())));
      console.line(
          JsonText.of(
              JsonText.object(
                  "dim",
                  family.dim(),
                  "max_degree",
                  family.maxDegree(),
                  "polytopes",
                  total.polytopes(),
                  "varieties",
                  total.varieties(),
                  "by_degree",
                  degrees)));
    } else {
      console.line(Scope.title(family));
      counts.forEach((degree, count) -> console.field("degree " + degree, describe(count)));
      console.field("in all", describe(total));
    }
  }

  private static String describe(Varieties.Count count) {
    return Text.number(count.varieties())
        + (count.varieties().equals(BigInteger.ONE) ? " variety, from " : " varieties, from ")
        + Text.count(count.polytopes(), "polytope", "polytopes");
  }

  private void count(Family family) {
    Burnside.Count count = Burnside.count(family);
    if (json) {
      console.line(
          JsonText.of(
              JsonText.object(
                  "d",
                  family.d(),
                  "alpha",
                  family.alpha(),
                  "points",
                  family.pointCount(),
                  "classes",
                  count.classes(),
                  "sets",
                  count.sets())));
    } else {
      console.line(Scope.title(family));
      console.field("points", Text.number(family.pointCount()));
      console.field("classes", Text.number(count.classes()));
      console.field("sets", Text.number(count.sets()));
    }
  }
}
