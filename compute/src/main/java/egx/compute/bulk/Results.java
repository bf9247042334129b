package egx.compute.bulk;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.internal.LaneGroup;
import egx.compute.internal.Pipeline;
import egx.compute.internal.Single;
import egx.compute.internal.Values;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.choice.Method;
import egx.compute.internal.lanes.Column;
import egx.compute.internal.lanes.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The immutable invariants of homogeneous semigroups that share a hull, one a lane. A lane that is
 * {@link #undecided} has no other entry that means anything.
 */
public final class Results {

  private static final List<Method> METHODS = List.of(Method.values());

  private final int dim;
  private final int rays;
  private final int[] codim;
  private final long[] degree;
  private final long[] summands;
  private final long[] reg;
  private final byte[] method;
  private final BitSet normal = new BitSet();
  private final BitSet fieldDependent = new BitSet();
  private final List<Invariant> columns;

  /** By column, and then by lane. */
  private final @Nullable Object[][] values;

  private final Map<Integer, Map<String, String>> unanswered = new HashMap<>();
  private final Map<Integer, String> undecided = new HashMap<>();

  private Results(int dim, int rays, int[] codim, List<Invariant> columns) {
    this.dim = dim;
    this.rays = rays;
    this.codim = codim;
    degree = new long[codim.length];
    summands = new long[codim.length];
    reg = new long[codim.length];
    method = new byte[codim.length];
    this.columns = columns;
    values = new Object[columns.size()][codim.length];
  }

  public int size() {
    return codim.length;
  }

  public int dim() {
    return dim;
  }

  public int rays() {
    return rays;
  }

  /** Why the lane has no answer, or null if it has one. */
  public @Nullable String undecided(int lane) {
    return undecided.isEmpty() ? null : undecided.get(lane);
  }

  public int codim(int lane) {
    return codim[lane];
  }

  public long degree(int lane) {
    return degree[lane];
  }

  public long reg(int lane) {
    return reg[lane];
  }

  /** Negative for a counterexample to the Eisenbud-Goto bound. */
  public long slack(int lane) {
    return degree(lane) - codim(lane) - reg(lane);
  }

  public long summands(int lane) {
    return summands[lane];
  }

  public boolean normal(int lane) {
    return normal.get(lane);
  }

  /** The optional invariants that the settings asked for. */
  public List<Invariant> columns() {
    return columns;
  }

  /** The value of one of those, by its place: a Long, a Boolean, a list, or null if it has none. */
  public @Nullable Object value(int column, int lane) {
    return values[column][lane];
  }

  /** By name, the optional invariants that passed a limit, each with its reason. */
  public Map<String, String> unanswered(int lane) {
    return unanswered.isEmpty() ? Map.of() : unanswered.getOrDefault(lane, Map.of());
  }

  /** The name of the method that found reg. */
  public String method(int lane) {
    return METHODS.get(method[lane]).toString();
  }

  /** Whether all the lane's entries hold over every field, and not just in the characteristic. */
  public boolean holdsOverEveryField(int lane) {
    return !fieldDependent.get(lane);
  }

  /** The results of these lanes, in this order. A lane may come more than once. */
  public Results select(int[] lanes) {
    Results chosen =
        new Results(dim, rays, Arrays.stream(lanes).map(this::codim).toArray(), columns);
    for (int i = 0; i < lanes.length; i++) {
      int lane = lanes[i];
      chosen.degree[i] = degree[lane];
      chosen.summands[i] = summands[lane];
      chosen.reg[i] = reg[lane];
      chosen.method[i] = method[lane];
      chosen.normal.set(i, normal.get(lane));
      chosen.fieldDependent.set(i, fieldDependent.get(lane));
      for (int column = 0; column < values.length; column++) {
        chosen.values[column][i] = values[column][lane];
      }
      if (unanswered.containsKey(lane)) {
        chosen.unanswered.put(i, unanswered.get(lane));
      }
      if (undecided.containsKey(lane)) {
        chosen.undecided.put(i, undecided.get(lane));
      }
    }
    return chosen;
  }

  /** Collects the answers of pipelines. The results are handed out once, when all are in. */
  static final class Builder {
    private final Results results;

    Builder(int dim, int rays, int[] codim, Settings settings) {
      results = new Results(dim, rays, codim, settings.columns());
    }

    /**
     * Asks everything first, so a limit that is passed leaves nothing half entered. In a block of
     * one, an optional column that passes a limit is only null.
     */
    Builder put(int offset, Pipeline pipeline) {
      LaneGroup group = pipeline.group();
      Column reg = pipeline.regularity();
      Column degree = pipeline.degree();
      Column summands = group.summands();
      Lanes normal = pipeline.properties().normalGivenReg();
      Lanes fieldDependent = reg.fieldDependent();
      List<Values> optional = new ArrayList<>();
      for (Invariant column : results.columns) {
        optional.add(
            group instanceof Single
                ? withinLimits(column, pipeline, offset)
                : column.of(pipeline, group.lanes()));
      }
      for (int column = 0; column < optional.size(); column++) {
        Values found = optional.get(column);
        @Nullable Object[] values = results.values[column];
        group.lanes().forEach(lane -> values[offset + lane] = found.byLane().apply(lane));
        fieldDependent = fieldDependent.or(found.fieldDependent());
      }
      // A lane that left the block is entered later, over what this copies for it.
      reg.copyTo(results.reg, offset);
      degree.copyTo(results.degree, offset);
      summands.copyTo(results.summands, offset);
      Arrays.fill(
          results.method, offset, offset + group.size(), (byte) METHODS.indexOf(reg.method()));
      normal.forEach(lane -> results.normal.set(offset + lane));
      fieldDependent.forEach(lane -> results.fieldDependent.set(offset + lane));
      return this;
    }

    private Values withinLimits(Invariant column, Pipeline one, int lane) {
      try {
        return Budget.checked(() -> column.of(one, Lanes.all(1)));
      } catch (TooLargeException | TimeLimitException e) {
        results
            .unanswered
            .computeIfAbsent(lane, unused -> new LinkedHashMap<>())
            .put(column.key(), String.valueOf(e.getMessage()));
        return Values.of(unused -> null);
      }
    }

    void putUndecided(int lane, String reason) {
      results.undecided.put(lane, reason);
    }

    Results build() {
      return results;
    }
  }
}
