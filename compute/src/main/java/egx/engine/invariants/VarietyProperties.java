package egx.engine.invariants;

import egx.engine.methods.LaneGroup;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.kernel.invariants.AffineCharts;
import java.util.List;
import java.util.function.IntFunction;

/** The projective variety of homogeneous lanes, and its embedding. No field changes these. */
public record VarietyProperties(Pipeline pipeline, LaneGroup group, Lanes wanted) {
  /** The Hilbert threshold, by Lemma 8.4. */
  InvariantValues hilbertThreshold() {
    IntFunction<List<Long>> h = pipeline.hVectors(wanted);
    return InvariantValues.column(lane -> Math.max(0L, h.apply(lane).size() - group.rank()));
  }

  Lanes veryAmple() {
    Lanes normal = pipeline.properties(wanted).normal();
    Lanes open = pipeline.isSpanning() ? wanted.andNot(normal) : Lanes.NONE;
    return open.isEmpty() ? normal : normal.or(AffineCharts.veryAmple(group.block(), open));
  }

  /** The highest degree of a hole, by Lemma 8.7; null in the lanes that are not very ample. */
  InvariantValues highestHole() {
    Lanes finite = veryAmple();
    Lanes holed = finite.andNot(pipeline.properties(wanted).normal());
    long[] highest = new long[group.size()];
    holed.forEach(lane -> highest[lane] = pipeline.regularity().get(lane) - 1);
    Lanes low = group.among(holed, lane -> highest[lane] + 1 < group.rank());
    if (!low.isEmpty()) {
      IntFunction<List<Long>> h = pipeline.hVectors(low);
      low.forEach(lane -> highest[lane] = h.apply(lane).size() - 1L - group.rank());
    }
    return InvariantValues.column(
        lane -> finite.contains(lane) ? Long.valueOf(highest[lane]) : null);
  }

  Lanes smooth() {
    return pipeline.isSpanning() ? AffineCharts.smooth(group.block(), wanted) : Lanes.NONE;
  }

  /** The dimension of the singular locus of each wanted lane, or -1. Each apex adds 1 to it. */
  long[] singularDimensions() {
    if (!(group instanceof SingleSemigroup one)) {
      return AffineCharts.singularDimensions(group.block(), wanted);
    }
    SingleSemigroup base = one.baseOfCone();
    long ofBase = AffineCharts.singularDimensions(base.block(), wanted)[0];
    return new long[] {one.codimension(0) == 0 ? -1 : ofBase + one.rank() - base.rank()};
  }

  Lanes onLines() {
    long[][] vertices =
        group instanceof SingleSemigroup one
            ? one.semigroup().rayPoints()
            : group.block().hull.vertices;
    return group.generators().onLines(vertices, wanted);
  }
}
