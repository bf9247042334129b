package egx.driver.job;

import egx.results.run.Run;
import egx.results.run.UnitRecord;
import egx.results.table.SemigroupRow;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Keeps the best of the rows that a search offers to it. */
public interface BestRow {
  /** Offers a row, and returns whether it beats all before it by the search's own measure. */
  boolean offer(SemigroupRow row);

  /** The best row and its measure; empty before there is one. */
  Optional<String> describe();

  /** Offers the stored rows of some units. If one beats all before it, describes the best. */
  default Optional<String> offerAll(Run run, List<UnitRecord> units) throws IOException {
    boolean[] better = {false};
    for (UnitRecord unit : units) {
      if (unit.part() != null) {
        run.forEachRow(unit.part(), row -> better[0] |= offer(row));
      }
    }
    return better[0] ? describe() : Optional.empty();
  }
}
