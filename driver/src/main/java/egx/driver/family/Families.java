package egx.driver.family;

import egx.driver.family.batch.Batch;
import egx.driver.family.classes.SimplexFamily;
import egx.driver.family.classes.WithinFamily;
import egx.driver.family.hunt.Hunt;
import egx.driver.family.sample.RandomSample;
import egx.driver.family.sweep.FamilyOptions;
import egx.driver.family.varieties.VarietyOptions;
import egx.driver.family.varieties.VarietySweep;
import egx.driver.job.Registry;
import egx.driver.job.Subject;
import egx.results.run.Parameters;
import egx.results.run.RunException;
import picocli.CommandLine.Mixin;

/** The one list of the kinds of run. A new family needs a case here, and a sweep its options. */
public enum Families implements Registry {
  REGISTRY;

  @Override
  public Subject subject(Parameters parameters) {
    String kind = parameters.subject().kind();
    Subject subject =
        switch (kind) {
          case SimplexFamily.KIND -> SimplexFamily.sweep(parameters);
          case WithinFamily.KIND -> WithinFamily.sweep(parameters);
          case VarietySweep.KIND -> new VarietySweep(parameters);
          case RandomSample.KIND -> new RandomSample(parameters);
          case Hunt.KIND -> new Hunt(parameters);
          case Batch.KIND -> new Batch(parameters);
          default -> throw RunException.unknown("subject", kind);
        };
    // Making the settings refuses an unknown column or method.
    subject.settings();
    return subject;
  }

  /** The options of sweep, count and list, with one group for each family. */
  public static final class AllFamilyOptions {
    @Mixin SimplexFamily simplex;
    @Mixin VarietyOptions varieties;
    @Mixin WithinFamily within;
    @Mixin public FamilyOptions shared;
  }
}
