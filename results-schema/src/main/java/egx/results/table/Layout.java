package egx.results.table;

import java.util.List;

/**
 * The columns of a run's table semigroups.
 *
 * @param maskWords the number of mask columns; with 0, label and generators are stored as text
 * @param invariants the {@link SemigroupRow#CORE} ones, and then the optional ones
 */
public record Layout(int maskWords, List<Field> invariants) {
  public List<Field> optional() {
    return invariants.subList(SemigroupRow.CORE.size(), invariants.size());
  }

  /**
   * Whether the rows have the column unanswered, so that an optional one may pass a limit. Format
   * versions 1 and 2 do not allow that.
   */
  public boolean hasUnanswered() {
    return !optional().isEmpty() && optional().stream().allMatch(Field::nullable);
  }

  /** Whether this release can read it. */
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
