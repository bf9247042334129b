package egx.check;

import egx.compute.TooLargeException;
import egx.engine.invariants.Pipeline;
import egx.engine.methods.Algorithm;
import egx.engine.methods.CoreAlgorithm;
import egx.engine.methods.MethodOrder;
import egx.engine.methods.SingleSemigroup;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Method;
import egx.math.budget.AlgorithmPortfolio;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes reg, the degree, the Hilbert series and the depth of one semigroup by two independent
 * methods, and compares them (Remark 15.4).
 */
public final class CrossChecker {
  /** The steps that a second method gets, about a minute. A check that needs more says so. */
  public static final long STEPS = 5_000_000_000L;

  /**
   * What one method says.
   *
   * @param values under the names reg, degree, Hilbert series and depth. A value that can depend on
   *     the field is held as {@link LaneNumbers}.
   */
  public record Answers(String source, Map<String, Object> values) {
    Object value(String name) {
      Object value = Objects.requireNonNull(values.get(name));
      return value instanceof LaneNumbers numbers ? numbers.get(0) : value;
    }

    String text(String name) {
      boolean varies = values.get(name) instanceof LaneNumbers n && !n.fieldDependent().isEmpty();
      return value(name) + (varies ? " (not over every field)" : "");
    }
  }

  /** The outcome, with the answers of each method that finished. */
  public record Comparison(
      List<Answers> answers,
      List<String> compared,
      List<String> disagreements,
      Optional<String> leftOut) {}

  private final Pipeline pipeline;
  private final SingleSemigroup single;
  private final Method method;
  private final Answers first;

  /** Runs the first method. */
  public CrossChecker(Pipeline pipeline) {
    this.pipeline = pipeline;
    single = pipeline.group().single(0);
    var fastest = pipeline.ask(algorithm -> Map.entry(algorithm.method(), answers(algorithm)));
    method = fastest.getKey();
    first = fastest.getValue();
  }

  /** Compares with an independent method, which is left out if it needs more than these steps. */
  public Comparison bySecondMethod(long steps) {
    List<Method> methods = MethodOrder.independentOf(method, single);
    if (!MethodOrder.fallsBackOnCones(method, single)) {
      return bySome(methods, steps);
    }
    // The cones of relations share more code with the first method, so the others go first.
    Comparison early = bySome(methods, steps / 50);
    List<Method> withCones = Stream.concat(Stream.of(Method.CONES), methods.stream()).toList();
    return early.leftOut().isEmpty() ? early : bySome(withCones, steps);
  }

  private Comparison bySome(List<Method> methods, long steps) {
    if (methods.isEmpty()) {
      return leftOut(
          "only one method applies to a semigroup that is neither simplicial nor homogeneous");
    }
    List<Algorithm> onCore = single.algorithmsOnCore(methods);
    // A second method that keeps the spare lines checks Theorem 14.3 and the Hilbert series too.
    // In a high rank it seldom finishes, so there it gets only a short turn.
    boolean isShort = MethodOrder.seeksCoreAtOnce(single) && !onCore.isEmpty();
    Comparison whole = byQuickest(single.algorithms(methods), isShort ? steps / 25 : steps);
    return onCore.isEmpty() || whole.leftOut().isEmpty() ? whole : byQuickest(onCore, steps);
  }

  private Comparison byQuickest(List<Algorithm> others, long steps) {
    return by(() -> new AlgorithmPortfolio<>(others, single.budget()).ask(this::answers), steps);
  }

  /** Compares with the plain twin of the kernel, which has its theory but little of its code. */
  public Comparison byPlainTwin(long steps) {
    return by(this::plainAnswers, steps);
  }

  private Answers plainAnswers() {
    PlainCohomology twin =
        new PlainCohomology(single.semigroup().points(), single.characteristic(), single.budget());
    return answers("plain local cohomology", twin::regularity, twin::degree, null, twin.depth());
  }

  /** The degree is the value of h at 1, which owes nothing to a volume if h comes from an ideal. */
  private Answers answers(Algorithm algorithm) {
    if (algorithm instanceof CoreAlgorithm onCore && onCore.lacksLines()) {
      String source = algorithm.method() + " on the core";
      return answers(source, algorithm::regularity, onCore::degree, null, algorithm.depth());
    }
    List<Long> h = single.isHomogeneous() ? algorithm.hVectors(single.lanes()).apply(0) : List.of();
    LongSupplier degree = () -> h.stream().reduce(0L, Math::addExact);
    return answers(
        algorithm.method().toString(), algorithm::regularity, degree, h, algorithm.depth());
  }

  private Answers answers(
      String source,
      Supplier<LaneNumbers> regularity,
      LongSupplier degree,
      @Nullable List<Long> h,
      LaneNumbers depth) {
    Map<String, Object> values = new LinkedHashMap<>();
    if (single.isHomogeneous()) {
      values.put("reg", regularity.get());
      values.put("degree", degree.getAsLong());
      if (h != null) {
        values.put("Hilbert series", h);
      }
    }
    values.put("depth", depth);
    return new Answers(source, values);
  }

  private Comparison by(Supplier<Answers> second, long steps) {
    try {
      Optional<Comparison> found = single.budget().within(steps, second).map(this::compare);
      return found.orElse(leftOut("the second method needs more work than a check is allowed"));
    } catch (TooLargeException e) {
      return leftOut("the second method is too large: " + e.getMessage());
    }
  }

  /** A third method may have given callers their values, so those are compared too. */
  private Comparison compare(Answers second) {
    Answers reported =
        answers("", pipeline::regularity, () -> pipeline.degree().get(0), null, pipeline.depth());
    List<String> compared =
        first.values.keySet().stream().filter(second.values::containsKey).toList();
    List<String> disagreements = new ArrayList<>();
    for (String name : compared) {
      String value = first.text(name);
      String claim = name + " is " + value + " by " + first.source + " but ";
      if (!value.equals(second.text(name))) {
        disagreements.add(claim + second.text(name) + " by " + second.source);
      } else if (reported.values.containsKey(name) && !value.equals(reported.text(name))) {
        disagreements.add(claim + reported.text(name) + " as reported");
      }
    }
    return new Comparison(
        List.of(first, second), compared, List.copyOf(disagreements), Optional.empty());
  }

  private Comparison leftOut(String reason) {
    return new Comparison(List.of(first), List.of(), List.of(), Optional.of(reason));
  }
}
