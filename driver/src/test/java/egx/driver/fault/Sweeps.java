package egx.driver.fault;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.Cli;
import egx.driver.family.Families;
import egx.driver.family.classes.SimplexFamily;
import egx.driver.family.sweep.FamilyOptions;
import egx.driver.family.sweep.Sweep;
import egx.driver.family.varieties.VarietySweep;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Parallel;
import egx.driver.io.Resources;
import egx.driver.job.Assignment;
import egx.driver.job.Check;
import egx.driver.job.StoredRun;
import egx.driver.job.Subject;
import egx.driver.verify.Verifier;
import egx.enumerate.core.ProgressListener;
import egx.enumerate.pointsets.SubsetFamily;
import egx.enumerate.varieties.VarietyFamily;
import egx.results.run.Parameters;
import egx.results.run.Plan;
import egx.results.run.RunWriter;
import egx.results.run.SubjectSpec;
import egx.results.run.UnitResult;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.commons.io.function.Uncheck;
import picocli.CommandLine;

/** Writes a run as a job does, but without Spark and without the job's own last checks. */
public final class Sweeps {
  private Sweeps() {}

  public static Sweep of(SubsetFamily family, long maxSlack, boolean pruned) {
    return of(SimplexFamily.spec(family), maxSlack, pruned);
  }

  public static Sweep of(VarietyFamily family, long maxSlack, boolean pruned) {
    return of(VarietySweep.spec(family), maxSlack, pruned);
  }

  /** The family that egx sweep makes of these options. */
  public static VarietyFamily varieties(Integer dim, int degree, boolean latticePolytopes) {
    String line =
        "--max-degree "
            + degree
            + (dim == null ? "" : " --dim " + dim)
            + (latticePolytopes ? " --lattice-polytopes" : "");
    FamilyOptions options =
        CommandLine.populateCommand(new Families.AllFamilyOptions(), line.split(" ")).shared;
    return Uncheck.get(() -> options.spec(null, null)).valuesAs(VarietyFamily.class);
  }

  private static Sweep of(SubjectSpec spec, long maxSlack, boolean pruned) {
    return (Sweep)
        Families.REGISTRY.subject(
            new Parameters(
                spec, 0, List.of(), maxSlack, pruned, 600_000, 0, 1, null, null, null, null));
  }

  public static void write(Path folder, Subject subject) throws IOException {
    write(folder, subject, results -> {});
  }

  /** The consumer may alter the units' results before they are committed. */
  public static void write(Path folder, Subject subject, Consumer<List<UnitResult>> alter)
      throws IOException {
    Store store = new LocalStore(folder);

    try (RunWriter writer =
        new RunWriter(
            store,
            subject.parameters(),
            subject.layout(),
            Resources.build(),
            () -> subject.plan(ProgressListener.NONE),
            note -> {})) {
      Plan plan = writer.run().plan();
      List<Callable<UnitResult>> steps = new ArrayList<>();
      for (int unit : writer.pending()) {
        steps.add(
            () -> Assignment.of(subject, writer.run().manifest(), plan, unit).run(subject, store));
      }
      OutputStream nowhere = OutputStream.nullOutputStream();
      List<UnitResult> results =
          Parallel.map(
              steps,
              Callable::call,
              "units",
              new Console(InputStream.nullInputStream(), nowhere, nowhere, false, Cli.PATIENT));
      alter.accept(results);
      for (UnitResult result : results) {
        writer.commit(result);
      }
      writer.complete();
    }
  }

  /** One check, as verify runs it with its default sample, must fail with these words. */
  public static void assertFails(Path folder, long seed, String check, String cause) {
    Cli result = verify(folder, seed, check);
    assertThat(result.status()).as(result.toString()).isEqualTo(ExitCode.FAILED);
    assertThat(result.out().lines())
        .anySatisfy(line -> assertThat(line).startsWith("  " + check).contains("FAILED", cause));
  }

  public static Cli verify(Path folder, long seed, String check) {
    return Cli.on(
        new byte[0],
        Cli.PATIENT,
        console -> {
          try {
            StoredRun study = Families.REGISTRY.runsAt(List.of(new LocalStore(folder))).get(0);
            boolean passed =
                new Verifier(study, new Check.Effort(100, seed, console)).run(check::equals);
            console.flush();
            return passed ? ExitCode.DONE : ExitCode.FAILED;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
