package egx.driver.cli;

import egx.driver.Console;
import egx.driver.ExitCode;
import egx.driver.JsonText;
import egx.driver.Text;
import egx.driver.job.Scope;
import egx.enumerate.Burnside;
import egx.enumerate.Family;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts a family. */
@Command(
    description = "Count the classes and sets of a family, by Burnside's lemma.",
    sortOptions = false)
final class CountCommand implements Callable<Integer> {
  private final Console console;
  @Mixin FamilyOptions familyOptions;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  CountCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Family family = familyOptions.family();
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
    return ExitCode.DONE;
  }
}
