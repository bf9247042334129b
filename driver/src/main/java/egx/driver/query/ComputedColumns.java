package egx.driver.query;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.driver.io.Console;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.engine.invariants.Invariant;
import egx.engine.solver.SemigroupEngine;
import egx.engine.solver.Settings;
import egx.engine.solver.SharedHulls;
import java.io.Closeable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Computes the values that a run does not store, from the generators of each row. An instance
 * answers one question: it has a column, a characteristic, and a choice of lattice.
 *
 * <p>The instances are kept in a static map so that the tasks of a Spark executor share them.
 */
public final class ComputedColumns {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(10);

  /** Roughly what a remembered value takes, apart from the text of its generators. */
  private static final int ENTRY_BYTES = 200;

  private static final Map<String, ComputedColumns> BY_QUESTION = new ConcurrentHashMap<>();
  private static final AtomicLong KNOWN_BYTES = new AtomicLong();
  private static final AtomicLong COMPUTED = new AtomicLong();
  private static volatile @Nullable Console progress;

  /** The parts of the text that {@link #call} builds for a row. */
  private record Row(String question, String generators, String refusal) {
    static Row parse(@Nullable String text) {
      String[] parts = String.valueOf(text).split(";", 3);
      return new Row(parts[0], parts[1], parts[2]);
    }
  }

  private final Invariant column;
  private final Settings settings;

  /** The values so far, by generators. A query may read a row twice, as a self-join does. */
  private final Map<String, Optional<String>> known = new ConcurrentHashMap<>();

  private ComputedColumns(String question) {
    String[] words = question.split(" ", -1);
    column = Invariant.named(words[0]).orElseThrow();
    List<Invariant> optional = column.isOptional() ? List.of(column) : List.of();
    settings =
        new Settings(Integer.parseInt(words[1]), optional, TIME_LIMIT)
            .asPolytope(Boolean.parseBoolean(words[2]));
  }

  /**
   * The SQL that computes a column of a row, as text.
   *
   * @param polytope whether the row is a polytope that keeps its own lattice
   * @param refusal the SQL for the message if the value passes a limit
   */
  static String call(String column, int characteristic, boolean polytope, String refusal) {
    String question = column + " " + characteristic + " " + polytope;
    return "egx_compute(concat('" + question + ";', generators, ';', " + refusal + "))";
  }

  /** Shows the progress of the computing on the console, until the result is closed. */
  public static Closeable reportTo(Console console) {
    COMPUTED.set(0);
    progress = console;
    return () -> {
      progress = null;
      forget();
    };
  }

  /** The number of values that the latest command computed in this process. */
  static long computed() {
    return COMPUTED.get();
  }

  private static void forget() {
    BY_QUESTION.clear();
    KNOWN_BYTES.set(0);
  }

  /** Answers one call for some rows, with null where a semigroup has no such value. */
  static List<@Nullable String> compute(List<@Nullable String> texts) {
    if (KNOWN_BYTES.get() > Runtime.getRuntime().maxMemory() / 4) {
      forget();
    }
    List<Row> rows = texts.stream().map(Row::parse).toList();
    return BY_QUESTION.computeIfAbsent(rows.get(0).question, ComputedColumns::new).values(rows);
  }

  /** Solves the rows that share a hull in blocks, and then the others on all cores. */
  private List<@Nullable String> values(List<Row> rows) {
    report();
    List<Row> fresh = rows.stream().filter(row -> !known.containsKey(row.generators)).toList();
    List<long[][]> sets = fresh.stream().map(row -> Text.parseGenerators(row.generators)).toList();
    SharedHulls.solve(sets, column, settings, (place, value) -> remember(fresh.get(place), value));
    List<Row> left = fresh.stream().filter(row -> !known.containsKey(row.generators)).toList();
    AtomicBoolean ended = new AtomicBoolean();
    try {
      left.parallelStream().filter(row -> !ended.get()).forEach(this::solveAlone);
    } finally {
      // After a failure, the other threads begin no further row.
      ended.set(true);
    }
    return rows.stream()
        .map(row -> known.getOrDefault(row.generators, Optional.empty()))
        .<@Nullable String>map(value -> value.orElse(null))
        .toList();
  }

  private void solveAlone(Row row) {
    try {
      long[][] generators = Text.parseGenerators(row.generators);
      remember(row, new SemigroupEngine(generators, settings).value(column));
    } catch (TooLargeException | TimeLimitException e) {
      throw new UsageException(row.refusal + " (" + e.getMessage() + ")");
    }
    report();
  }

  private void remember(Row row, @Nullable Object value) {
    known.put(row.generators, Optional.ofNullable(value).map(Object::toString));
    KNOWN_BYTES.addAndGet(ENTRY_BYTES + row.generators.length());
    COMPUTED.incrementAndGet();
  }

  private void report() {
    Console console = progress;
    if (console != null) {
      String done = Text.number(computed()) + " values done";
      console.setActivity("computing " + column.key() + ", with " + done);
    }
  }
}
