package egx.driver.subject;

import egx.driver.run.Study;
import egx.driver.run.Subject;
import egx.driver.subject.batch.Batch;
import egx.driver.subject.classes.ClassSweep;
import egx.driver.subject.classes.OfSimplex;
import egx.driver.subject.classes.Within;
import egx.driver.subject.hunt.Hunt;
import egx.driver.subject.varieties.VarietySweep;
import egx.results.Parameters;
import egx.results.RunException;
import egx.results.RunGroup;
import egx.results.store.Store;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The one place that turns parameters into what a run is about. */
public final class Subjects {
  private Subjects() {}

  /** Refuses a kind, a parameter or a column that this release does not know. */
  public static Subject of(Parameters parameters) {
    String kind = parameters.subject().kind();
    Subject subject =
        switch (kind) {
          case OfSimplex.KIND ->
              new ClassSweep(parameters, parameters.subject().as(OfSimplex.class));
          case Within.KIND -> new ClassSweep(parameters, Within.of(parameters.subject()));
          case VarietySweep.KIND -> new VarietySweep(parameters);
          case Sample.KIND -> new Sample(parameters);
          case Hunt.KIND -> new Hunt(parameters);
          case Batch.KIND -> new Batch(parameters);
          default -> throw RunException.unknown("subject", kind);
        };
    subject.settings();
    return subject;
  }

  /** The runs at or below these folders, with the shards of a family together. */
  public static List<Study> at(List<Store> folders) throws IOException {
    List<Study> studies = new ArrayList<>();
    for (RunGroup group : RunGroup.find(folders)) {
      try {
        studies.add(new Study(group, of(group.parameters())));
      } catch (RunException e) {
        throw e.at(group.runs().get(0).store());
      }
    }
    return studies;
  }
}
