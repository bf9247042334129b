package egx.compute.internal;

import egx.compute.internal.lanes.AperySet;
import egx.compute.internal.lanes.Fibres;
import egx.compute.internal.lanes.Generating;
import egx.compute.internal.lanes.Lanes;
import egx.compute.internal.lanes.Remembered;
import egx.compute.internal.lattice.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The generators, relations and syzygies of K[B] in the wanted lanes. A block of one reads them off
 * its decomposition and its ideal. See invariants.md.
 */
public final class Presentation {
  private final Pipeline pipeline;
  private final LaneGroup group;
  private final Remembered<Generating> module = new Remembered<>(this::findModule);
  private final Remembered<Generating> ideal = new Remembered<>(this::findIdeal);
  private final Map<Integer, Syzygies> syzygies = new HashMap<>();

  Presentation(Pipeline pipeline) {
    this.pipeline = pipeline;
    group = pipeline.group();
  }

  /** The size of B_A, which needs no grading. */
  public Values moduleGenerators(Lanes wanted) {
    return Values.of(module.in(wanted).count());
  }

  public Values reductionNumber(Lanes wanted) {
    pipeline.graded("the reduction number");
    return Values.of(module.in(wanted).degree());
  }

  public Values idealGenerators(Lanes wanted) {
    pipeline.graded("ideal_generators");
    return Values.of(ideal.in(wanted).count());
  }

  public Values generatorDegree(Lanes wanted) {
    pipeline.graded("the generator degree");
    return Values.of(ideal.in(wanted).degree());
  }

  public Values syzygyDegrees(Lanes wanted) {
    pipeline.graded("syzygy_degrees");
    return resolved(wanted, Syzygies::degrees, Syzygies::degreesOverEveryField);
  }

  public Values betti(Lanes wanted) {
    pipeline.graded("the column betti");
    return resolved(wanted, Syzygies::table, Syzygies::tableOverEveryField);
  }

  private Generating findModule(Lanes wanted) {
    if (!(group instanceof Single single)) {
      return AperySet.of(group.block(), wanted);
    }
    Semigroup semigroup = single.semigroup();
    return Generating.of(
        single.ideals().stream()
            .flatMap(summand -> Arrays.stream(summand.elements()))
            .mapToLong(element -> semigroup.weight(semigroup.lattice().embed(element)))
            .toArray());
  }

  private Generating findIdeal(Lanes wanted) {
    if (!(group instanceof Single single)) {
      return Fibres.of(group.block(), wanted, pipeline.regularity());
    }
    return Generating.of(
        single.ideal().minimalGenerators().stream()
            .mapToLong(binomial -> Vectors.sum(Vectors.positivePart(binomial)))
            .toArray());
  }

  /** Each lane is resolved on its own. */
  private Values resolved(
      Lanes wanted, Function<Syzygies, Object> value, Predicate<Syzygies> overEveryField) {
    wanted.forEach(
        lane -> syzygies.computeIfAbsent(lane, l -> Syzygies.of(group.single(l).bettiNumbers())));
    return new Values(
        lane -> value.apply(resolved(lane)),
        Lanes.where(
            group.size(), lane -> wanted.contains(lane) && !overEveryField.test(resolved(lane))));
  }

  private Syzygies resolved(int lane) {
    return Objects.requireNonNull(syzygies.get(lane));
  }
}
