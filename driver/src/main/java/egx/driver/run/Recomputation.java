package egx.driver.run;

import egx.compute.bulk.Results;
import egx.compute.bulk.SecondOpinion;
import egx.results.Parameters;
import egx.results.table.SemigroupRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row's semigroup computed afresh, alone, by two independent methods. */
public record Recomputation(long[][] generators, SecondOpinion opinion) {
  public static Recomputation of(Parameters parameters, long[][] generators) {
    return new Recomputation(
        generators, SecondOpinion.of(generators, Assignment.settings(parameters)));
  }

  /** How the methods contradict each other or the row, if they do. */
  public Optional<String> contradiction(SemigroupRow row) {
    List<String> found = new ArrayList<>(opinion.disagreements());
    opinion.objection("degree", row.degree()).ifPresent(found::add);
    opinion.objection("reg", row.reg()).ifPresent(found::add);
    if (row.properties() != null) {
      opinion.objection("depth", row.properties().depth()).ifPresent(found::add);
    }
    compare("slack", row.slack(), row.key().slack(), found);
    Results fresh = opinion.results();
    if (fresh != null) {
      compare("dim", row.dim(), fresh.dim(), found);
      compare("codim", row.codim(), generators.length - fresh.dim(), found);

      compare("simplicial", row.simplicial(), fresh.rays() == fresh.dim(), found);
      compare("rays", row.rays(), fresh.rays(), found);
      compare("summands", row.summands(), fresh.summands(0), found);
      compare("normal", row.normal(), fresh.normal(0), found);
      compare("the properties", row.properties(), Answers.properties(fresh, 0), found);
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", found));
  }

  /** Why the row is not confirmed by two independent methods, if it is not. */
  public Optional<String> doubtAbout(SemigroupRow row) {
    return contradiction(row).or(opinion::leftOut);
  }

  private static void compare(
      String name, @Nullable Object stored, @Nullable Object fresh, List<String> found) {
    if (!Objects.equals(stored, fresh)) {
      found.add(name + " is stored as " + stored + " but recomputed as " + fresh);
    }
  }
}
