package egx.driver.cli;

import egx.compute.bulk.Generators;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.JsonText;
import egx.driver.io.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.Points;
import egx.enumerate.classes.WorkUnit;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists a family. */
@Command(
    description = "Print each class of a family, or each variety up to a degree, a line each.",
    sortOptions = false)
final class ListCommand implements Callable<Integer> {
  private final Console console;
  @Mixin FamilyOptions familyOptions;
  @Mixin DegreeOptions degreeOptions;

  @Option(
      names = "--json",
      description = "Print objects with label, generators and, for classes, orbit_size.")
  boolean json;

  ListCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    degreeOptions
        .varieties(familyOptions)
        .ifPresentOrElse(varieties -> varieties.forEach(this::print), this::listClasses);
    return ExitCode.DONE;
  }

  private void listClasses() {
    Family family = familyOptions.family();
    Points points = new Points(family.d(), family.alpha());
    WorkUnit.all(family).forEachBlock(hull -> block -> print(points, block));
  }

  private void print(String variety) {
    long[][] generators = Generators.ofVariety(variety);
    console.stream(
        json
            ? JsonText.of(JsonText.object("label", variety, "generators", generators))
            : Text.generators(generators));
  }

  private void print(Points points, ClassBlock block) {
    for (int i = 0; i < block.size(); i++) {
      long[] mask = block.mask(i);
      long[][] generators = points.generators(mask);
      console.stream(
          json
              ? JsonText.of(
                  JsonText.object(
                      "label",
                      points.label(mask),
                      "generators",
                      generators,
                      "orbit_size",
                      block.orbitSize(i)))
              : Text.generators(generators));
    }
  }
}
