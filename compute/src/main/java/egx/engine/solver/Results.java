package egx.engine.solver;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.InvariantValues;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.LaneGroup;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.math.budget.Budget;
import egx.math.polytope.Hypersurface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The immutable invariants of homogeneous semigroups that share a hull, one in each lane. If a lane
 * is {@link #undecided}, its other entries mean nothing.
 */
@SuppressWarnings("EnumOrdinal")
public final class Results {
  private static final List<Method> METHODS = List.of(Method.values());
  private static final int INVARIANTS = Invariant.values().length;

  private final int dim;
  private final int rays;
  private final int[] codim;
  private final long[] degree;
  private final long[] summands;
  private final long[] reg;
  private final byte[] method;
  private final boolean[] normal;
  private final boolean[] fieldDependent;
  private final List<Invariant> columns;

  /** By the ordinal of an optional column, and then by lane. */
  private final @Nullable Object[][] values = new Object[INVARIANTS][];

  /** By lane, the {@link ColumnDemand#bit}s of the optional columns that were computed. */
  private final long[] computed;

  private final Map<Integer, Summands> decompositions = new HashMap<>();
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
    normal = new boolean[codim.length];
    fieldDependent = new boolean[codim.length];
    this.columns = columns;
    computed = new long[columns.isEmpty() ? 0 : codim.length];
    columns.forEach(column -> values[column.ordinal()] = new Object[codim.length]);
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

  /** Whether no lane and no column passed a limit. */
  public boolean isWhole() {
    return undecided.isEmpty() && unanswered.isEmpty();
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

  /** degree - codim - reg, which is negative for a counterexample to the Eisenbud-Goto bound. */
  public long slack(int lane) {
    return degree(lane) - codim(lane) - reg(lane);
  }

  public long summands(int lane) {
    return summands[lane];
  }

  public boolean normal(int lane) {
    return normal[lane];
  }

  /** The optional invariants that the settings asked for. */
  public List<Invariant> columns() {
    return columns;
  }

  /** Whether the column is in every row, or the {@link ColumnDemand} asked for it in this lane. */
  public boolean has(Invariant column, int lane) {
    return !column.isOptional() || (computed[lane] & ColumnDemand.bit(column)) != 0;
  }

  /** A Long, a Boolean or a list; null if it has no value, passed a limit or was not computed. */
  public @Nullable Object value(Invariant column, int lane) {
    return switch (column) {
      case DIM -> (long) dim;
      case CODIM -> (long) codim[lane];
      case DEGREE -> degree[lane];
      case REG -> reg[lane];
      case SLACK -> slack(lane);
      case SIMPLICIAL -> rays == dim;
      case RAYS -> (long) rays;
      case SUMMANDS -> summands[lane];
      case NORMAL -> normal(lane);
      default -> values[column.ordinal()][lane];
    };
  }

  /** By name, the optional invariants that passed a limit, each with its reason. */
  public Map<String, String> unanswered(int lane) {
    return unanswered.isEmpty() ? Map.of() : unanswered.getOrDefault(lane, Map.of());
  }

  /** The summands; null unless the {@link ColumnDemand} asked for them and they passed no limit. */
  public @Nullable Summands decomposition(int lane) {
    return decompositions.get(lane);
  }

  /** The name of the method that found reg. */
  public String method(int lane) {
    return METHODS.get(method[lane]).toString();
  }

  /** Whether all the lane's entries hold over every field, and not just in the characteristic. */
  public boolean holdsOverEveryField(int lane) {
    return !fieldDependent[lane];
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
      chosen.normal[i] = normal[lane];
      chosen.fieldDependent[i] = fieldDependent[lane];
      for (Invariant column : columns) {
        chosen.values[column.ordinal()][i] = value(column, lane);
        chosen.computed[i] = computed[lane];
      }
      // A map gets no entry for null.
      chosen.unanswered.computeIfAbsent(i, any -> unanswered.get(lane));
      chosen.decompositions.computeIfAbsent(i, any -> decompositions.get(lane));
      chosen.undecided.computeIfAbsent(i, any -> undecided.get(lane));
    }
    return chosen;
  }

  /** Collects the answers of pipelines. The results are handed out once, when all are in. */
  public static final class Builder {
    private final Results results;
    private final ColumnDemand demand;

    Builder(int dim, int rays, int[] codim, Settings settings) {
      results = new Results(dim, rays, codim, settings.columns());
      demand = settings.demand();
    }

    /**
     * Enters the lanes of a pipeline from an offset on. This overwrites an earlier attempt, as a
     * lane that leaves its block, or whose block passes a limit, is entered again. For a single
     * semigroup, an optional column that passes a limit is only null.
     *
     * @param lostDegree what each degree lacks, if the pipeline runs on a core (Theorem 14.6)
     */
    Builder put(int offset, Pipeline pipeline, int lostDegree) {
      LaneGroup group = pipeline.group();
      int end = offset + group.size();
      LaneNumbers reg = pipeline.regularity();
      reg.copyTo(results.reg, offset);
      pipeline.degree().copyTo(results.degree, offset);
      for (int lane = offset; lostDegree > 0 && lane < end; lane++) {
        results.degree[lane] += lostDegree;
      }
      group.summands().copyTo(results.summands, offset);
      Arrays.fill(results.method, offset, end, (byte) METHODS.indexOf(reg.method()));
      Arrays.fill(results.normal, offset, end, false);
      Lanes normal = pipeline.properties(group.lanes()).normalGivenReg();
      normal.forEach(lane -> results.normal[offset + lane] = true);
      Arrays.fill(results.fieldDependent, offset, end, false);
      reg.fieldDependent().forEach(lane -> results.fieldDependent[offset + lane] = true);
      if (!results.columns.isEmpty()) {
        Arrays.fill(results.computed, offset, end, 0);
        results.columns.forEach(
            column -> Arrays.fill(results.values[column.ordinal()], offset, end, null));
        Lanes open = group.lanes();
        while (!open.isEmpty()) {
          open = putRound(offset, pipeline, open);
        }
      }
      if (demand.decomposes()) {
        putDecompositions(offset, pipeline);
      }
      return this;
    }

    /** Enters the only lane, which is a hypersurface and needs no optional column (Lemma 7.13). */
    Builder put(Hypersurface only) {
      long degree = only.degree();
      results.degree[0] = degree;
      results.reg[0] = degree - 1;
      results.summands[0] = results.rays == only.relation().length ? 1 : degree;
      results.method[0] = (byte) METHODS.indexOf(Method.TORIC_IDEAL);
      results.normal[0] = only.isNormal();
      return this;
    }

    private void putDecompositions(int offset, Pipeline pipeline) {
      LaneGroup group = pipeline.group();
      IntPredicate isStored = i -> demand.next(results, offset + i) == ColumnDemand.EVERYTHING;
      Lanes wanted = group.among(group.lanes(), isStored);
      IntFunction<Summands> found =
          group instanceof SingleSemigroup
              ? Budget.withinLimits(() -> Summands.of(pipeline, wanted)).orElse(null)
              : Summands.of(pipeline, wanted);
      if (found != null) {
        wanted.forEach(lane -> results.decompositions.put(offset + lane, found.apply(lane)));
      }
    }

    /** Computes what the open lanes ask for next, and gives those that asked for something. */
    private Lanes putRound(int offset, Pipeline pipeline, Lanes open) {
      LaneGroup group = pipeline.group();
      long all = results.columns.stream().mapToLong(ColumnDemand::bit).sum();
      long[] asked = new long[group.size()];
      open.forEach(
          lane -> {
            long lacking = all & ~results.computed[offset + lane];
            asked[lane] = lacking == 0 ? 0 : lacking & demand.next(results, offset + lane);
          });
      for (Invariant column :
          results.columns.stream().sorted(Comparator.comparingInt(Invariant::cost)).toList()) {
        long bit = ColumnDemand.bit(column);
        Lanes wanted = Lanes.where(group.size(), lane -> (asked[lane] & bit) != 0);
        if (!wanted.isEmpty()) {
          InvariantValues found =
              group instanceof SingleSemigroup
                  ? withinLimits(column, pipeline, offset)
                  : pipeline.values(column, wanted);
          @Nullable Object[] values = results.values[column.ordinal()];
          wanted.forEach(
              lane -> {
                values[offset + lane] = found.byLane().apply(lane);
                results.computed[offset + lane] |= bit;
                results.fieldDependent[offset + lane] |= found.fieldDependent().contains(lane);
              });
        }
      }
      return Lanes.where(group.size(), lane -> asked[lane] != 0);
    }

    private InvariantValues withinLimits(Invariant column, Pipeline one, int lane) {
      try {
        return Budget.checked(() -> one.values(column, one.group().lanes()));
      } catch (TooLargeException | TimeLimitException e) {
        results
            .unanswered
            .computeIfAbsent(lane, unused -> new LinkedHashMap<>())
            .put(column.key(), String.valueOf(e.getMessage()));
        return InvariantValues.column(unused -> null);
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
