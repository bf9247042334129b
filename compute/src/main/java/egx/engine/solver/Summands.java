package egx.engine.solver;

import egx.engine.invariants.Pipeline;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.Lanes;
import egx.kernel.invariants.Decompositions;
import egx.kernel.invariants.Decompositions.ResolvedIdeal;
import egx.math.budget.Budget;
import egx.math.decomposition.ShiftedIdeal;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The decomposition of one homogeneous semigroup over its vertices. It depends on the generators,
 * the order of the vertices among them and the characteristic, and on nothing else.
 *
 * @param parts the summands, in lexicographic order of their first elements
 * @param everyField whether the reg of each is the same over every field
 */
public record Summands(List<Part> parts, boolean everyField) {
  /** The steps that a check may take: about ten seconds. */
  private static final long CHECK_STEPS = 1_000_000_000;

  /**
   * A summand I(-h), with points in the coordinates of the generators.
   *
   * @param shift h
   * @param ideal the minimal generators of I, as exponents of the vertices
   * @param elements the members of B_A that they stand for, in lexicographic order
   * @param reg reg I + deg h
   */
  public record Part(
      List<Long> shift, List<List<Long>> ideal, List<List<Long>> elements, long reg) {}

  /** The summands of some lanes of a pipeline. All work is done before this returns. */
  static IntFunction<Summands> of(Pipeline pipeline, Lanes wanted) {
    Summands[] all = new Summands[pipeline.group().size()];
    if (!wanted.isEmpty()) {
      Decompositions found = pipeline.requireGrading("reg").group().decompositions(wanted);
      IdentityHashMap<ResolvedIdeal, Part> shared = new IdentityHashMap<>();
      wanted.forEach(lane -> all[lane] = of(found.byLane().get(lane), shared));
    }
    return lane -> all[lane];
  }

  private static Summands of(
      List<ResolvedIdeal> summands, IdentityHashMap<ResolvedIdeal, Part> shared) {
    Stream<ResolvedIdeal> sorted =
        summands.stream()
            .sorted(Comparator.comparing(s -> s.ideal().elements()[0], Arrays::compare));
    return new Summands(
        sorted.map(summand -> shared.computeIfAbsent(summand, Summands::part)).toList(),
        summands.stream().allMatch(summand -> summand.regularity().holdsOverEveryField()));
  }

  private static Part part(ResolvedIdeal summand) {
    ShiftedIdeal ideal = summand.ideal();
    long reg = summand.regularity().value();
    return new Part(
        numbers(ideal.shift()), points(ideal.exponents()), points(ideal.elements()), reg);
  }

  private static List<List<Long>> points(long[][] vectors) {
    return Arrays.stream(vectors).map(Summands::numbers).toList();
  }

  private static List<Long> numbers(long[] vector) {
    return Arrays.stream(vector).boxed().toList();
  }

  private static long[] array(List<Long> vector) {
    return vector.stream().mapToLong(Long::longValue).toArray();
  }

  /** The summands of one semigroup. This throws what {@link egx.compute.AffineSemigroup} would. */
  public static Summands ofSemigroup(long[][] generators, Settings settings) {
    return Budget.checked(() -> of(new SemigroupEngine(generators, settings).single()));
  }

  private static Summands of(SingleSemigroup single) {
    return of(new Pipeline(single), single.lanes()).apply(0);
  }

  /**
   * An objection if these are not the summands of the generators. Each element must be the shift
   * plus its monomial. The elements and each reg must be those of the semigroup alone, which shares
   * no search with a block; that test is left out if it passes a limit or about ten seconds.
   */
  public Optional<String> objection(long[][] generators, Settings settings) {
    return Budget.withinLimits(() -> objection(new SemigroupEngine(generators, settings).single()))
        .flatMap(any -> any);
  }

  private Optional<String> objection(SingleSemigroup single) {
    long[][] vertices = Vectors.select(single.semigroup().basis(), single.semigroup().rays());
    for (Part part : parts) {
      if (!addsUp(part, vertices)) {
        String sentence = "the shift %s and the ideal %s do not give the elements %s";
        return Optional.of(sentence.formatted(part.shift, part.ideal, part.elements));
      }
    }
    return single.budget().within(CHECK_STEPS, () -> of(single)).flatMap(this::difference);
  }

  private static boolean addsUp(Part part, long[][] vertices) {
    long[][] ideal = part.ideal.stream().map(Summands::array).toArray(long[][]::new);
    UnaryOperator<long[]> shifted =
        m -> Vectors.plus(array(part.shift), Vectors.combine(m, vertices));
    try {
      return part.shift.size() == vertices[0].length
          && Arrays.stream(ideal).allMatch(monomial -> monomial.length == vertices.length)
          && !Vectors.hasNegativeEntry(ideal)
          && part.elements.equals(points(Vectors.map(ideal, shifted)));
    } catch (ArithmeticException e) {
      return false;
    }
  }

  private Optional<String> difference(Summands right) {
    if (parts.size() != right.parts.size()) {
      return differs("the number of summands", parts.size(), right.parts.size());
    }
    for (int i = 0; i < parts.size(); i++) {
      Part stored = parts.get(i);
      Part found = right.parts.get(i);
      if (!stored.elements.equals(found.elements)) {
        return differs("a class of B_A", stored.elements, found.elements);
      }
      if (stored.reg != found.reg) {
        return differs("reg of the summand with the shift " + stored.shift, stored.reg, found.reg);
      }
    }
    return everyField && !right.everyField
        ? Optional.of("reg of a summand is stored for every field, but depends on the field")
        : Optional.empty();
  }

  private static Optional<String> differs(String what, Object stored, Object found) {
    return Optional.of(what + " is stored as " + stored + " but recomputed as " + found);
  }
}
