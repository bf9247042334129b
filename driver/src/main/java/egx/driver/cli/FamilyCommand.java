package egx.driver.cli;

import egx.driver.command.Subcommand;
import egx.driver.family.Families;
import egx.driver.family.sweep.HullChecksum;
import egx.driver.family.sweep.Sweep;
import egx.driver.io.ExitCode;
import egx.driver.io.JsonText;
import egx.driver.io.Progress;
import egx.driver.io.Text;
import egx.enumerate.core.ClassNames;
import egx.enumerate.core.ProgressListener;
import egx.results.run.Parameters;
import egx.results.run.SubjectSpec;
import java.io.IOException;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that looks at a family without solving anything. */
abstract class FamilyCommand extends Subcommand {
  @Mixin Families.AllFamilyOptions familyOptions;

  @Option(names = "--columns", description = "The generators are the columns of the input.")
  boolean columns;

  final Sweep sweep(boolean counting, Function<SubjectSpec, Parameters> job) throws IOException {
    familyOptions.shared.counting = counting;
    familyOptions.shared.input.columns = columns;
    SubjectSpec spec = familyOptions.shared.spec(null, console);
    return (Sweep) registry.subject(job.apply(spec));
  }

  @Command(description = "Count the classes and sets of a family, or the varieties up to a degree.")
  static final class CountCommand extends FamilyCommand {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Option(names = "--checksum", description = "Count the polytopes, with a checksum of them.")
    boolean checksum;

    @Override
    public Integer call() throws IOException {
      Sweep sweep = checksum ? sweep(false, Parameters::pruned) : sweep(true, Parameters::defaults);
      Sweep.FamilySize sizes;
      try (Progress progress = new Progress(console, System::nanoTime)) {
        sizes = checksum ? HullChecksum.describe(sweep, progress) : sweep.count(progress);
      }
      if (json) {
        console.line(JsonText.toJson(sizes.json()));
      } else {
        console.line(sweep.description().scope());
        sizes.lines().forEach(console::field);
      }
      return ExitCode.DONE;
    }
  }

  @Command(
      description = "Print each class of a family, or each variety up to a degree, a line each.")
  static final class ListCommand extends FamilyCommand {
    @Option(names = "--json", description = "Print objects with label, generators and orbit_size.")
    boolean json;

    @Override
    public Integer call() throws IOException {
      Sweep sweep = sweep(false, Parameters::defaults);
      sweep.requireFeasible(true, ProgressListener.NONE);
      sweep.enumeration().list(this::print);
      return ExitCode.DONE;
    }

    private void print(ClassNames names) {
      for (int i = 0; i < names.size(); i++) {
        ClassNames.Name name = names.name(i);
        long[][] generators = name.generators();
        if (json) {
          int orbit = names.orbitSize(i);
          Object line =
              JsonText.object("label", name.label(), "generators", generators, "orbit_size", orbit);
          console.lineOrStop(JsonText.toJson(line));
        } else {
          console.lineOrStop(Text.generators(generators));
        }
      }
    }
  }
}
