package egx.driver.job;

import egx.driver.io.Text;
import egx.engine.invariants.Invariant;
import egx.engine.solver.Results;
import egx.enumerate.core.ClassBlock;
import egx.enumerate.core.ClassNames;
import egx.math.lattice.Hashes;
import egx.math.semigroup.Generators;
import egx.results.table.Layout;
import egx.results.table.SemigroupRow;
import egx.results.table.SummaryKey;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The results of a block, with the names of its lanes. A block is a group of semigroups that were
 * solved together, and a lane is the place of one of them.
 *
 * @param statuses the status of each lane; null if all are counted and no conjecture is asked
 */
record BlockAnswers(ClassNames names, Results results, RowStatus @Nullable [] statuses) {
  /** The name of one semigroup that stands for itself alone. */
  static ClassNames namesOfOne(String label, long[][] generators) {
    // The mask has no words, so the hash is that of the text.
    ClassBlock block = new ClassBlock(0, 1);
    block.add(new long[0], 1);
    long hash = Hashes.ofText(label + Text.generators(generators));
    Alone name = new Alone(label, generators);
    return new ClassNames(
        block, generators[0].length, Generators.commonSum(generators), hash, mask -> name);
  }

  RowStatus status(int lane) {
    return statuses == null ? RowStatus.COUNTED : statuses[lane];
  }

  SummaryKey key(int lane) {
    return new SummaryKey(
        names.d(),
        names.alpha(),
        results.dim(),
        results.degree(lane),
        results.codim(lane),
        results.reg(lane));
  }

  /** A name that is given as text. */
  private record Alone(String label, long[][] generators) implements ClassNames.Name {}

  /** Returns a row that outlives the block. Its name, which can be costly, is made on demand. */
  Supplier<SemigroupRow> lazyRow(int lane) {
    ClassNames.Name name = names.name(lane);
    SemigroupRow row = unnamed(lane, name.mask());
    return row.mask().length > 0
        ? () -> row
        : () -> row.withText(name.label(), Text.generators(name.generators()));
  }

  private SemigroupRow unnamed(int lane, long[] mask) {
    return new SemigroupRow(
        names.d(),
        names.alpha(),
        mask,
        null,
        null,
        names.orbitSize(lane),
        results.dim(),
        results.codim(lane),
        results.degree(lane),
        results.reg(lane),
        results.slack(lane),
        results.rays() == results.dim(),
        results.rays(),
        results.summands(lane),
        results.normal(lane),
        results.columns().isEmpty() && statuses == null ? null : properties(lane),
        unanswered(lane));
  }

  private Map<String, Object> properties(int lane) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Invariant column : results.columns()) {
      values.put(column.key(), results.value(column, lane));
    }
    values.put(Layout.HOLDS, status(lane).holds());
    values.values().removeIf(Objects::isNull);
    return values;
  }

  /**
   * The optional columns that passed a limit or were not needed, and the conjecture if it has no
   * answer, with the reasons; null if there are none.
   */
  @Nullable String unanswered(int lane) {
    String text = null;
    for (Invariant column : results.columns()) {
      String reason =
          results.has(column, lane) ? results.unanswered(lane).get(column.key()) : "not needed";
      if (reason != null) {
        text = (text == null ? "" : text + "; ") + column.key() + ": " + reason;
      }
    }
    String reason = status(lane).withoutVerdict();
    return reason == null ? text : (text == null ? "" : text + "; ") + Layout.HOLDS + ": " + reason;
  }

  /** For each lane, a hash of the columns that every row has. It must never change. */
  long[] hashesOfColumns() {
    long[] hashes = new long[results.size()];
    // Everything wraps on purpose. The factors are odd, and unrelated.
    long shared = ((long) results.dim() << 8) + ((long) results.rays() << 1);
    for (int lane = 0; lane < hashes.length; lane++) {
      long shape = ((long) names.orbitSize(lane) << 32) + ((long) results.codim(lane) << 16);
      hashes[lane] =
          (shape + shared + (results.normal(lane) ? 1 : 0)) * 0xA0761D6478BD642FL
              + results.degree(lane) * 0xE7037ED1A0B428DBL
              + results.reg(lane) * 0x8EBC6AF09C88C6E3L
              + results.summands(lane) * 0x589965CC75374CC3L;
    }
    return hashes;
  }

  /** Takes some optional columns, and the status of a lane, into the hash of its columns. */
  long withOptional(int lane, long hash, List<Invariant> optional) {
    long columns = hash;
    for (int column = 0; column < optional.size(); column++) {
      columns = fold(columns, results.value(optional.get(column), lane));
    }
    RowStatus status = status(lane);
    return status.excluded() || status.fails() ? fold(columns, status.excluded()) : columns;
  }

  /**
   * Joins the hashes of a class's name and of its columns. The sum over a unit is its fingerprint,
   * which depends on neither blocks nor methods. Stored runs depend on this function, so it must
   * never change.
   */
  static long fingerprint(long identity, long columns) {
    return (identity | 1) * (columns ^ columns >>> 32);
  }

  /** A null counts as 2, a boolean as 0 or 1, and a list as its elements and then its length. */
  private static long fold(long hash, @Nullable Object value) {
    long folded = hash;
    long last = 2;
    if (value instanceof Long number) {
      last = number;
    } else if (value instanceof Boolean holds) {
      last = holds ? 1 : 0;
    } else if (value != null) {
      List<?> list = (List<?>) value;
      for (Object element : list) {
        folded = fold(folded, element);
      }
      last = list.size();
    }
    return folded * 0xD1342543DE82EF95L + last;
  }
}
