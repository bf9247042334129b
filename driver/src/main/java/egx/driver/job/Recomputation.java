package egx.driver.job;

import egx.check.IndependentCheck;
import egx.driver.condition.Condition;
import egx.driver.condition.Unknown;
import egx.engine.invariants.Invariant;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.results.run.Run;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row's semigroup computed afresh, alone, by two independent methods (Remark 15.4). */
public record Recomputation(long[][] generators, IndependentCheck check) {
  /** Recomputes a row with its optional columns, by the fastest method, whichever the run used. */
  public static Recomputation of(Subject subject, Run run, SemigroupRow row) {
    long[][] generators = subject.naming().generators(row);
    Settings settings =
        settings(subject, column -> has(run, row, column)).asPolytope(row.keepsItsLattice());
    return new Recomputation(generators, IndependentCheck.of(generators, settings));
  }

  /** Whether the run computed a column for this row. */
  private static boolean has(Run run, SemigroupRow row, Invariant column) {
    return !row.isUnanswered(column.key())
        && !(column == Invariant.BUCHSBAUM && run.manifest().format().omitsBuchsbaum(row));
  }

  /** The run's settings with the fastest method, and the wanted columns for every semigroup. */
  public static Settings settings(Subject subject, Predicate<Invariant> wanted) {
    Settings own = subject.settings();
    return new Settings(
        own.characteristic(), own.columns().stream().filter(wanted).toList(), own.timeLimit());
  }

  /** Says how the methods contradict each other or the row; empty if all agree. */
  public Optional<String> contradiction(SemigroupRow row) {
    List<String> found = check.objections(key -> true, row::value);
    if (row.slack() != row.key().slack() || row.codim() != generators.length - row.dim()) {
      found.add("its slack is not degree - codim - reg, or its codim is not generators - dim");
    }
    return found.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", found));
  }

  /** Says why two independent methods do not confirm the row; empty if they do. */
  public Optional<String> doubtAbout(SemigroupRow row) {
    return contradiction(row).or(check::leftOut);
  }

  /** Says why the fresh values do not confirm that the row fails a conjecture; empty if they do. */
  public Optional<String> doubtAboutFailure(SemigroupRow row, Condition conjecture) {
    Results results = check.results();
    if (results == null) {
      return check.leftOut();
    }
    Function<Invariant, @Nullable Object> fresh =
        column ->
            row.isUnanswered(column.key()) || results.unanswered(0).containsKey(column.key())
                ? Unknown.because(column.key() + " passed a limit")
                : results.value(column, 0);
    Function<String, @Nullable Object> naming =
        name -> name.equals(Condition.POINTS) ? Condition.points(generators) : row.value(name);
    Object holds = conjecture.evaluate(new Condition.Lookup(fresh, naming));
    String doubt =
        holds instanceof Unknown unknown
            ? unknown.reason()
            : "on its own, the conjecture is not false of it";
    return contradiction(row)
        .or(() -> Optional.of(doubt).filter(unused -> !Objects.equals(holds, false)));
  }
}
