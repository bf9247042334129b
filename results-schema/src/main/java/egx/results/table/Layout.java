package egx.results.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a run's table semigroups.
 *
 * @param maskWords the number of mask columns; with 0, label and generators are stored as text
 * @param invariants the {@link SemigroupRow#CORE} columns, and then the optional columns
 * @param distribution the names of the columns by which the table distribution counts; null if the
 *     run has no such table
 */
public record Layout(int maskWords, List<Field> invariants, @Nullable List<String> distribution) {
  /** The optional column that says whether the job's conjecture is true of a class. */
  public static final String HOLDS = "holds";

  /** The optional columns of a batch, which its table undecided has too. */
  public static final String NAME = "name";

  public static final String FIELDS = "fields";

  /** This layout with the columns name and fields of a batch. */
  public Layout withCaptions() {
    List<Field> all = new ArrayList<>(invariants);
    all.add(new Field(NAME, "string", true, "The name or the label that the input gave it."));
    all.add(
        new Field(
            FIELDS, "string", true, "Its other keys or cells in the input, as a JSON object."));
    return new Layout(maskWords, all, distribution);
  }

  public boolean has(String column) {
    return invariants.stream().anyMatch(field -> field.name().equals(column));
  }

  /** The columns of the table distribution that the summary lacks. */
  public List<Field> countedColumns() {
    return invariants.stream()
        .filter(field -> distribution != null && distribution.contains(field.name()))
        .toList();
  }

  /** The value of the conjecture for the classes in a cell; true if the job has none. */
  public @Nullable Object holds(DistributionRow.Cell cell) {
    // The conjecture's column is the last by which a distribution counts.
    return has(HOLDS) ? cell.values().get(cell.values().size() - 1) : true;
  }

  /**
   * Whether a job with a conjecture stores a class whatever its slack. It stores a failure, and a
   * class without a verdict in which something passed a limit, since only a row can give the
   * reason.
   *
   * @param holds the value of the conjecture; null if it is NULL or has no answer
   */
  public static boolean alwaysStores(@Nullable Object holds, boolean passedALimit) {
    return holds == null ? passedALimit : holds.equals(false);
  }

  public boolean alwaysStores(DistributionRow.Cell cell) {
    return alwaysStores(holds(cell), cell.unanswered());
  }

  public List<Field> optionalColumns() {
    return invariants.subList(SemigroupRow.CORE.size(), invariants.size());
  }

  /** Whether the rows have the column unanswered, which names the columns that passed a limit. */
  public boolean hasUnanswered() {
    return !optionalColumns().isEmpty() && optionalColumns().stream().allMatch(Field::nullable);
  }

  /** Whether this release can read such a table. */
  public boolean isKnown() {
    return maskWords >= 0
        && invariants != null
        && invariants.stream().allMatch(field -> field != null && field.isKnown())
        && invariants.stream()
            .limit(SemigroupRow.CORE.size())
            .map(Field::name)
            .toList()
            .equals(SemigroupRow.CORE);
  }
}
