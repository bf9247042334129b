package egx.compute.bulk;

import egx.compute.internal.LaneGroup;
import egx.compute.internal.Pipeline;
import egx.compute.internal.RingProperties;
import egx.compute.internal.choice.Method;
import egx.compute.internal.lanes.Column;
import egx.compute.internal.lanes.Lanes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The immutable invariants of homogeneous semigroups that share a hull, one a lane. A lane that is
 * {@link #undecided} has no other entry that means anything.
 */
public final class Results {
  /**
   * The invariants that cost extra.
   *
   * @param buchsbaum null where egx has no test
   */
  public record Properties(
      long moduleGenerators,
      int depth,
      boolean cohenMacaulay,
      boolean gorenstein,
      @Nullable Boolean buchsbaum,
      boolean seminormal) {}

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
  private final @Nullable Properties @Nullable [] properties;
  private final Map<Integer, String> undecided = new HashMap<>();

  private Results(int dim, int rays, int[] codim, boolean withProperties) {
    this.dim = dim;
    this.rays = rays;
    this.codim = codim;
    degree = new long[codim.length];
    summands = new long[codim.length];
    reg = new long[codim.length];
    method = new byte[codim.length];
    properties = withProperties ? new Properties[codim.length] : null;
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

  /** Null unless the settings asked for them. */
  public @Nullable Properties properties(int lane) {
    return properties == null ? null : properties[lane];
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
        new Results(dim, rays, Arrays.stream(lanes).map(this::codim).toArray(), properties != null);
    for (int i = 0; i < lanes.length; i++) {
      int lane = lanes[i];
      chosen.degree[i] = degree[lane];
      chosen.summands[i] = summands[lane];
      chosen.reg[i] = reg[lane];
      chosen.method[i] = method[lane];
      chosen.normal.set(i, normal.get(lane));
      chosen.fieldDependent.set(i, fieldDependent.get(lane));
      if (chosen.properties != null) {
        chosen.properties[i] = properties(lane);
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
      results = new Results(dim, rays, codim, settings.properties());
    }

    /** Asks everything first, so a limit that is passed leaves nothing half entered. */
    Builder put(int offset, Pipeline pipeline) {
      LaneGroup group = pipeline.group();
      Column reg = pipeline.regularity();
      Column degree = pipeline.degree();
      Column summands = group.summands();
      Lanes normal = new RingProperties(pipeline).normal();
      Lanes fieldDependent = reg.fieldDependent();
      @Nullable Properties[] properties = results.properties;
      if (properties != null) {
        IntFunction<Properties> found = properties(pipeline);
        fieldDependent = fieldDependent.or(pipeline.depth().fieldDependent());
        group.lanes().forEach(lane -> properties[offset + lane] = found.apply(lane));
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

    private static IntFunction<Properties> properties(Pipeline pipeline) {
      RingProperties ring = new RingProperties(pipeline);
      Column depth = pipeline.depth();
      Column moduleGenerators = pipeline.group().moduleGenerators();
      Lanes cohenMacaulay = ring.cohenMacaulay();
      Lanes gorenstein = ring.gorenstein();
      Lanes tested = ring.withBuchsbaumTest();
      Lanes buchsbaum = ring.buchsbaum();
      Lanes seminormal = ring.seminormal();
      return lane ->
          new Properties(
              moduleGenerators.get(lane),
              (int) depth.get(lane),
              cohenMacaulay.contains(lane),
              gorenstein.contains(lane),
              tested.contains(lane) ? Boolean.valueOf(buchsbaum.contains(lane)) : null,
              seminormal.contains(lane));
    }

    void putUndecided(int lane, String reason) {
      results.undecided.put(lane, reason);
    }

    Results build() {
      return results;
    }
  }
}
