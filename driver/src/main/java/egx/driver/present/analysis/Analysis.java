package egx.driver.present.analysis;

import egx.compute.AffineSemigroup;
import egx.compute.BettiTable;
import egx.compute.Binomial;
import egx.compute.CrossCheck;
import egx.compute.Decomposition;
import egx.compute.Proved;
import egx.compute.Summand;
import egx.compute.Witness;
import egx.driver.io.ExitCode;
import egx.engine.invariants.Invariant;
import egx.engine.invariants.InvariantValues;
import egx.engine.invariants.Pipeline;
import egx.engine.solver.SemigroupEngine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that egx analyze is asked about one semigroup, and what each answer waits for. */
public final class Analysis {
  /**
   * What the user asked for.
   *
   * @param over the generators of the subsemigroup A; null for the extremal rays
   * @param keepGenerators whether the ideal and the Betti table have a variable for each generator
   */
  public record Request(Topics topics, long @Nullable [][] over, boolean keepGenerators) {}

  /** The work for an extra, for each 1,000 generators: about a twentieth of a second. */
  private static final long STEPS_OF_AN_EXTRA = 5_000_000;

  final SemigroupEngine engine;
  final Request request;
  final AffineSemigroup semigroup;
  final boolean homogeneous;
  private final TimeSlicer slicer;

  /** All answers, the most wanted first, in case the time runs out. */
  private final List<Answer<?>> answers = new ArrayList<>();

  /** How many of the answers are essential. The analysis does not fail for want of a later one. */
  private final int essential;

  final Answer<Integer> rays;
  private final Answer<Object> normal;
  final Answer<Long> degree;
  final Answer<Proved> reg;

  /** The check, if the bound seems to fail. It is made whether or not it was asked for. */
  final Answer<CrossCheck> confirmation;

  final Answer<Proved> depth;
  final Answer<Witness> witness;
  final Answer<List<Long>> hVector;
  final Answer<List<Binomial>> ideal;
  final Answer<BettiTable> betti;
  final Answer<Decomposition> decomposition;
  final Answer<List<Binomial>> presentation;
  final Answer<Set<Summand>> attaining;
  final Answer<CrossCheck> check;
  public final Identity identity;

  /** The invariants that are shown as plain values, in the order in which they are shown. */
  final Map<Invariant, Answer<Object>> others =
      new TreeMap<>(Comparator.comparing(Topics::shownAfter).thenComparing(Invariant::ordinal));

  /** The values that can depend on the field, and are defined here. */
  final List<Answer<Proved>> fieldSensitive;

  /** Finds the minimal generators, and refuses an A that does not fit. */
  public Analysis(SemigroupEngine engine, Request request, TimeSlicer slicer) {
    this.engine = engine;
    this.request = request;
    this.slicer = slicer;
    AffineSemigroup b = AffineSemigroup.wrapping(engine);
    semigroup = b;
    slicer.runUnsliced("the minimal generators", engine::semigroup);
    homogeneous = engine.semigroup().isHomogeneous();
    rays = ask("rays", () -> b.extremalRays().size());
    normal = ask("normal", b::isNormal);
    others.put(Invariant.NORMAL, normal);
    degree = ask("degree", b::degree);
    reg = ask("reg", b::provedRegularity);
    boolean hasSlack = degree.isWanted && reg.isWanted;
    confirmation = ask("check", hasSlack, () -> breaksBound() ? b.crossCheck() : null);
    confirmation.needing(degree, reg);
    depth = ask("depth", b::provedDepth);
    witness = ask("witness", () -> reg.value() == null ? null : b.regularityWitness()).needing(reg);
    hVector = ask("h_vector", b::hVector);
    depth.leader = reg;
    hVector.leader = reg;
    ideal = ask("ideal", request.keepGenerators ? b::toricIdealOfGenerators : b::toricIdeal);
    betti = ask("betti", request.keepGenerators ? b::bettiTableOfGenerators : b::bettiTable);
    long[][] over = request.over;
    decomposition =
        ask(
            "decomposition",
            () -> over == null ? b.decompose() : b.decomposeOver(AffineSemigroup.of(over)));
    boolean decomposes = decomposition.isWanted;
    presentation =
        ask("presentation", decomposes, () -> decomposition.map(Decomposition::presentation));
    presentation.needing(decomposition);
    attaining = ask("attains_reg", decomposes, this::findAttaining).needing(decomposition, reg);
    check = ask("check", () -> breaksBound() ? null : b.crossCheck()).needing(confirmation);
    identity = new Identity(this);
    Stream.of(Invariant.values()).filter(request.topics::standsAlone).forEach(this::askOther);
    essential = answers.indexOf(check) + 1;
    fieldSensitive = homogeneous ? List.of(reg, depth) : List.of(depth);
    if (over != null && decomposes) {
      slicer.runUnsliced(decomposition.name, decomposition::attempt);
    }
  }

  private @Nullable Set<Summand> findAttaining() {
    boolean isDefined =
        request.over == null && decomposition.value() != null && reg.value() != null;
    return isDefined ? Set.copyOf(semigroup.summandsAttainingRegularity()) : null;
  }

  /** Asks for an invariant, unless that is done. An extra comes last, and gets few steps. */
  private void askOther(Invariant invariant) {
    String key = invariant.key();
    if (answers.stream().anyMatch(answer -> answer.isWanted && answer.name.equals(key))) {
      return;
    }
    Optional<Answer<?>> source = Optional.ofNullable(prerequisite(invariant));
    boolean isExtra = request.topics.isExtra(invariant);
    BooleanSupplier isBrief =
        () -> isExtra && source.filter(known -> boundsTheWork(known, invariant)).isEmpty();
    Supplier<@Nullable Object> work =
        () -> isBrief.getAsBoolean() ? quickValue(invariant) : engine.value(invariant);
    Answer<Object> answer = new Answer<>(key, true, work);
    answer.isBrief = isBrief;
    source.ifPresent(answer::needing);
    answers.add(isExtra ? answers.size() : answers.indexOf(ideal), answer);
    others.put(invariant, answer);
  }

  /** The value of an extra, if few steps find it. Work that was done before is free. */
  private @Nullable Object quickValue(Invariant invariant) {
    Pipeline pipeline = engine.pipeline();
    long steps = STEPS_OF_AN_EXTRA * (1 + engine.semigroup().basis().length / 1_000);
    String excuse = "not quickly found; --only " + invariant.key() + " takes the time";
    Supplier<InvariantValues> work = () -> pipeline.values(invariant, pipeline.group().lanes());
    return engine.budget.require(steps, work, excuse).byLane().apply(0);
  }

  /** The answer that does most of the work of an invariant, and so goes before it. */
  private @Nullable Answer<?> prerequisite(Invariant invariant) {
    return switch (invariant) {
      case SMOOTH, SINGULAR_DIM, ON_LINES, LATTICE_INDEX -> rays;
      case SEMINORMAL, VERY_AMPLE, IDP -> normal;
      case COHEN_MACAULAY, GORENSTEIN, BUCHSBAUM, CM_TYPE, LEVEL, NEARLY_GORENSTEIN -> depth;
      case HILBERT_THRESHOLD, HIGHEST_HOLE -> hVector;
      case SUMMANDS, MODULE_GENERATORS, REDUCTION_NUMBER -> decomposition;
      case IDEAL_GENERATORS, GENERATOR_DEGREE -> ideal;
      case SYZYGY_DEGREES, BETTI -> betti;
      default -> null;
    };
  }

  /** Whether the prerequisite of an invariant is known, and bounds the work that is left. */
  private boolean boundsTheWork(Answer<?> source, Invariant invariant) {
    return source.value() != null
        && (source.equals(ideal)
            || source.equals(betti)
            || (invariant == Invariant.BUCHSBAUM && semigroup.isSimplicial()));
  }

  <T> Answer<T> ask(String topic, Supplier<@Nullable T> work) {
    return ask(topic, request.topics.has(topic), work);
  }

  <T> Answer<T> ask(String name, boolean wanted, Supplier<@Nullable T> work) {
    Answer<T> answer = new Answer<>(name, wanted, work);
    answers.add(answer);
    return answer;
  }

  /** Computes the answers. Before each long step, the listener gets the names of those left. */
  public void run(Consumer<List<String>> listener) {
    Predicate<String> isShown = name -> !name.equals("check") || check.isWanted;
    slicer.settle(
        answers, left -> listener.accept(left.stream().filter(isShown).distinct().toList()));
  }

  /** The names of the invariants that have no answer, with the reasons. */
  Map<String, String> unanswered() {
    Map<String, String> reasons = new LinkedHashMap<>();
    answers.stream()
        .filter(a -> !a.reason().isEmpty())
        .forEach(a -> reasons.put(a.name, a.reason()));
    return reasons;
  }

  /** Whether some field changes reg or the depth; null if the computed values do not tell. */
  @Nullable Boolean dependsOnField() {
    if (fieldSensitive.stream().anyMatch(a -> Boolean.FALSE.equals(a.map(Proved::everyField)))) {
      return true;
    }
    return fieldSensitive.stream().allMatch(answer -> answer.value() != null) ? false : null;
  }

  /** degree - codim - reg, if both are known. */
  @Nullable Long slack() {
    return degree.value() == null || reg.value() == null
        ? null
        : degree.value() - semigroup.codimension() - reg.value().value();
  }

  private boolean breaksBound() {
    return slack() != null && slack() < 0;
  }

  /** Whether the bound fails by two methods. */
  boolean isCounterexample() {
    return confirmation.value() != null && confirmation.value().confirmed();
  }

  /** The check that is made, if any. */
  Answer<CrossCheck> checked() {
    return breaksBound() ? confirmation : check;
  }

  /** What went wrong, if something that has an answer was left without one. */
  public Optional<String> failure() {
    CrossCheck result = checked().value();
    if (result != null && !result.confirmed()) {
      String disagreement = "THE METHODS DISAGREE; please report this";
      return Optional.of(result.leftOut().map(why -> "not checked: " + why).orElse(disagreement));
    }
    List<Answer<?>> missed =
        answers.stream().limit(essential).filter(Answer::isOutOfReach).toList();
    String names = String.join(", ", missed.stream().map(answer -> answer.name).toList());
    return missed.stream().findFirst().map(a -> "no answer for " + names + " (" + a.reason() + ")");
  }

  public int exitCode() {
    return isCounterexample()
        ? ExitCode.COUNTEREXAMPLE
        : failure().isPresent() ? ExitCode.FAILED : ExitCode.DONE;
  }
}
