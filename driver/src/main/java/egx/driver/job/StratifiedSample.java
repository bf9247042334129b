package egx.driver.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The sample that a work unit stores for egx verify. It consists of strata, and each stratum keeps
 * the few items of lowest rank that it is offered. They become rows only at the end.
 */
public final class StratifiedSample<T> {
  /** The strata, each with the value that its rows get in the column kind. */
  private final Map<BottomK<T>, String> kinds = new LinkedHashMap<>();

  /** The size of each unit's uniform stratum, in a plan of this many units. */
  public static int uniformRows(int units) {
    return Math.max(16, (1024 + units - 1) / units);
  }

  /**
   * The size of each unit's stratum of the margin, which is the least slack that is not stored. It
   * is larger, since a few units hold most classes of the margin.
   */
  public static int marginRows(int units) {
    return Math.max(32, Math.min(512, 4096 / units));
  }

  BottomK<T> add(String kind, int rows) {
    BottomK<T> stratum = new BottomK<>(rows);
    kinds.put(stratum, kind);
    return stratum;
  }

  /** Makes a row from each item that has stayed, and from its kind. */
  <R> List<R> rows(BiFunction<String, T, R> row) {
    List<R> rows = new ArrayList<>();
    kinds.forEach((stratum, kind) -> stratum.items().forEach(t -> rows.add(row.apply(kind, t))));
    return rows;
  }
}
