package egx.driver.job;

import egx.driver.condition.Condition;
import egx.driver.condition.Unknown;
import egx.engine.invariants.Invariant;
import egx.engine.solver.ColumnDemand;
import egx.engine.solver.MethodChoice;
import egx.engine.solver.Results;
import egx.engine.solver.Settings;
import egx.enumerate.core.ClassNames;
import egx.results.legacy.RunFormat;
import egx.results.run.Parameters;
import egx.results.run.RunException;
import egx.results.table.Field;
import egx.results.table.Layout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a job asks of each class beside the bound: its columns, its condition and its conjecture. A
 * column is computed for a class only if a condition, the distribution or a stored row needs it.
 */
public final class RowSelection implements ColumnDemand {
  private static final Unknown NOT_YET = Unknown.because("it is not named yet");

  private final Parameters parameters;
  private final FamilyDescription wording;
  private final @Nullable Condition where;
  private final @Nullable Condition conjecture;
  private final List<Invariant> asked;

  /** The optional columns that every counted class has. */
  final List<Invariant> counted;

  /** The counted columns as a set of bits. */
  private final long scalars;

  private final boolean decomposes;

  /** Refuses a mistake in a condition, and an unknown column. */
  public RowSelection(Subject subject) {
    parameters = subject.parameters();
    wording = subject.description();
    // A row that is stored as text, or pruned, may have other coordinates than its lane.
    decomposes =
        parameters.decompositions() != null
            && subject.naming().maskWords() > 0
            && !parameters.pruned();
    where =
        parameters.where() == null ? null : Condition.parseStored("--where", parameters.where());
    conjecture =
        parameters.conjecture() == null
            ? null
            : Condition.parseStored("--conjecture", parameters.conjecture());
    asked = parameters.columns().stream().map(RowSelection::column).toList();
    counted = asked.stream().filter(column -> column.isOptional() && !column.isList()).toList();
    scalars = counted.stream().mapToLong(ColumnDemand::bit).sum();
  }

  private static Invariant column(String name) {
    return Invariant.named(name).orElseThrow(() -> RunException.unknown("column", name));
  }

  public Optional<Condition> where() {
    return Optional.ofNullable(where);
  }

  public Optional<Condition> conjecture() {
    return Optional.ofNullable(conjecture);
  }

  /** Whether the job has a condition or a conjecture. */
  public boolean hasConditions() {
    return where != null || conjecture != null;
  }

  /** Whether a condition names a column that a polytope's own lattice can change. */
  public boolean dependsOnTheLattice() {
    return namedByConditions().anyMatch(Invariant::dependsOnTheLattice);
  }

  public Stream<Invariant> namedByConditions() {
    return Stream.concat(where().stream(), conjecture().stream())
        .flatMap(condition -> condition.columns().stream());
  }

  /** The optional columns of a stored row: those asked for, and those that the conditions name. */
  private List<Invariant> optional() {
    return Stream.concat(asked.stream(), namedByConditions())
        .filter(Invariant::isOptional)
        .distinct()
        .sorted()
        .toList();
  }

  /** The settings for a run of this format, which may have buchsbaum only for some rings. */
  Settings settings(RunFormat format) {
    ColumnDemand older =
        (results, lane) ->
            results.rays() == results.dim()
                    || Objects.equals(results.value(Invariant.COHEN_MACAULAY, lane), true)
                ? next(results, lane)
                : next(results, lane) & ~ColumnDemand.bit(Invariant.BUCHSBAUM);
    return new Settings(
        parameters.characteristic(),
        optional(),
        Duration.ofMillis(parameters.timeoutMillis()),
        MethodChoice.named(Objects.requireNonNullElse(parameters.method(), "auto"))
            .orElseThrow(() -> RunException.unknown("method", String.valueOf(parameters.method()))),
        format.hasBuchsbaumOfEveryRing() ? this : older,
        false);
  }

  Layout layout(int maskWords) {
    List<Invariant> optional = optional();
    List<Field> fields = new ArrayList<>();
    List<String> keys = new ArrayList<>();
    for (Invariant column : Invariant.values()) {
      if (!column.isOptional() || optional.contains(column)) {
        fields.add(
            new Field(column.key(), column.type(), column.isOptional(), column.description()));
      }
      if (column == Invariant.SIMPLICIAL
          || column == Invariant.NORMAL
          || (asked.contains(column) && !column.isList())) {
        keys.add(column.key());
      }
    }
    if (conjecture != null) {
      fields.add(new Field(Layout.HOLDS, "boolean", true, "Whether the run's conjecture is true."));
      keys.add(Layout.HOLDS);
    }
    if (parameters.decompositions() != null) {
      fields.addAll(StoredSummands.FIELDS);
    }
    return new Layout(maskWords, fields, asked.isEmpty() && !hasConditions() ? null : keys);
  }

  @Override
  public boolean decomposes() {
    return decomposes;
  }

  /** The columns to compute next for a lane, given those that it has. */
  @Override
  public long next(Results results, int lane) {
    long slack = results.slack(lane);
    if (slack < 0 || !parameters.counts(slack)) {
      return slack < 0 ? EVERYTHING : 0;
    }
    LaneRow row = new LaneRow(wording, results, lane, null);
    Object meets = where == null ? true : where.evaluate(row);
    if (!Objects.equals(meets, true)) {
      return meets instanceof Unknown unknown ? columnsFor(unknown) : 0;
    }
    if (parameters.stores(slack)) {
      return EVERYTHING;
    }
    Object holds = conjecture == null ? true : conjecture.evaluate(row);
    if (holds instanceof Unknown unknown) {
      return scalars | columnsFor(unknown);
    }
    return Layout.alwaysStores(holds, !results.unanswered(lane).isEmpty()) ? EVERYTHING : scalars;
  }

  /** The missing column; all columns if the condition waits for something like orbit_size. */
  private static long columnsFor(Unknown unknown) {
    return unknown.column() == null ? EVERYTHING : ColumnDemand.bit(unknown.column());
  }

  /** Judges a lane that has its reg. A class that breaks the bound is counted in any case. */
  RowStatus status(ClassNames names, Results results, int lane) {
    LaneRow row = new LaneRow(wording, results, lane, names);
    Object meets = where == null ? true : where.evaluate(row);
    if (!Objects.equals(meets, true)) {
      if (results.slack(lane) < 0) {
        return RowStatus.COUNTED;
      }
      return meets instanceof Unknown unknown
          ? RowStatus.undecided("--where has no answer: " + unknown.reason())
          : RowStatus.EXCLUDED;
    }
    Object holds = conjecture == null ? null : conjecture.evaluate(row);
    if (holds instanceof Boolean known) {
      return known ? RowStatus.HOLDS : RowStatus.FAILS;
    }
    return holds instanceof Unknown unknown
        ? RowStatus.withoutVerdict(unknown.reason())
        : RowStatus.COUNTED;
  }

  /** A lane as a condition sees it. Its names are null while it is being computed. */
  private record LaneRow(
      FamilyDescription wording, Results results, int lane, @Nullable ClassNames names)
      implements Condition.Row {

    @Override
    public @Nullable Object of(Invariant column) {
      if (!results.has(column, lane)) {
        return Unknown.until(column);
      }
      Object value = results.value(column, lane);
      String limit = value == null ? results.unanswered(lane).get(column.key()) : null;
      return limit == null ? value : Unknown.because(column.key() + ": " + limit);
    }

    @Override
    public @Nullable Object of(String column) {
      if (names == null) {
        Integer shared =
            column.equals("d") ? wording.d() : column.equals("alpha") ? wording.alpha() : null;
        return shared == null ? NOT_YET : (Object) shared.longValue();
      }
      return switch (column) {
        case "d" -> (Long) (long) names.d();
        case "alpha" -> names.alpha();
        case Condition.POINTS -> Condition.points(names.name(lane).generators());
        default -> (Long) (long) names.orbitSize(lane);
      };
    }
  }
}
