package egx.driver.run;

import egx.compute.bulk.Invariant;
import egx.compute.bulk.Results;
import egx.compute.bulk.SecondOpinion;
import egx.results.table.SemigroupRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's semigroup computed afresh, alone, by two independent methods. */
public record Recomputation(long[][] generators, SecondOpinion opinion) {
  private static final Set<Invariant> COMPARED_ABOVE =
      EnumSet.of(Invariant.CODIM, Invariant.DEGREE, Invariant.REG, Invariant.SLACK);

  public static Recomputation of(Subject subject, long[][] generators) {
    return new Recomputation(generators, SecondOpinion.of(generators, subject.settings()));
  }

  /** How the methods contradict each other or the row, if they do. */
  public Optional<String> contradiction(SemigroupRow row) {
    List<String> found = new ArrayList<>(opinion.disagreements());
    for (Invariant compared : List.of(Invariant.DEGREE, Invariant.REG, Invariant.DEPTH)) {
      if (row.value(compared.key()) instanceof Long stored) {
        opinion.objection(compared.key(), stored).ifPresent(found::add);
      }
    }
    compare("slack", row.slack(), row.key().slack(), found);
    Results results = opinion.results();
    if (results != null) {
      compare("codim", row.codim(), generators.length - results.dim(), found);
      SemigroupRow fresh = Answers.alone("", generators, results).row(0);
      for (Invariant column : Invariant.values()) {
        String name = column.key();
        if (!COMPARED_ABOVE.contains(column)
            && !passedALimit(row, name)
            && !passedALimit(fresh, name)) {
          compare(name, row.value(name), fresh.value(name), found);
        }
      }
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", found));
  }

  private static boolean passedALimit(SemigroupRow row, String column) {
    return row.unanswered() != null && row.value(column) == null;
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
