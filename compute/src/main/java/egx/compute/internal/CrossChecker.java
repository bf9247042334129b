package egx.compute.internal;

import egx.compute.CrossCheck;
import egx.compute.TooLargeException;
import egx.compute.internal.budget.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Computes the invariants of one semigroup by two independent methods and compares them. */
public final class CrossChecker {
  /** About a minute. The check is given up, and says so, when the second method needs more. */
  private static final long STEPS = 5_000_000_000L;

  private record Answers(Method method, Map<String, String> values) {}

  private CrossChecker() {}

  public static CrossCheck check(Semigroup semigroup, Methods methods, Budget budget) {
    Answers first = methods.ask(method -> answers(semigroup, method));
    List<Supplier<Answers>> ways = new ArrayList<>();
    for (Method method : methods.independentOf(first.method)) {
      ways.add(() -> answers(semigroup, method));
    }
    if (ways.isEmpty()) {
      return leftOut(
          first,
          "only one method applies to a semigroup that is neither simplicial nor homogeneous");
    }
    try {
      return budget
          .within(STEPS, () -> budget.cheapest(ways))
          .map(second -> compare(first, second, reported(semigroup, methods)))
          .orElseGet(
              () -> leftOut(first, "the second method needs more work than a check is allowed"));
    } catch (TooLargeException e) {
      return leftOut(first, "the second method is too large: " + e.getMessage());
    }
  }

  private static Answers answers(Semigroup semigroup, Method method) {
    Map<String, String> values = new LinkedHashMap<>();
    if (semigroup.isHomogeneous()) {
      values.put("reg", Long.toString(method.regularity()));
      values.put("Hilbert series", Arrays.toString(RingProperties.trimmed(method.hVector())));
    }
    values.put("depth", Integer.toString(method.depth()));
    return new Answers(method, values);
  }

  /** What callers are told. A third method may have answered them, so it is compared too. */
  private static Map<String, String> reported(Semigroup semigroup, Methods methods) {
    String depth = Integer.toString(methods.depth());
    return semigroup.isHomogeneous()
        ? Map.of("reg", Long.toString(methods.regularity()), "depth", depth)
        : Map.of("depth", depth);
  }

  private static CrossCheck compare(Answers first, Answers second, Map<String, String> reported) {
    List<String> disagreements = new ArrayList<>();
    first.values.forEach(
        (name, value) -> {
          String claim = name + " is " + value + " by " + first.method.name() + " but ";
          if (!value.equals(second.values.get(name))) {
            disagreements.add(claim + second.values.get(name) + " by " + second.method.name());
          } else if (!value.equals(reported.getOrDefault(name, value))) {
            disagreements.add(claim + reported.get(name) + " as reported");
          }
        });
    return new CrossCheck(
        List.of(first.method.name(), second.method.name()),
        List.copyOf(first.values.keySet()),
        disagreements,
        Optional.empty());
  }

  private static CrossCheck leftOut(Answers first, String reason) {
    return new CrossCheck(List.of(first.method.name()), List.of(), List.of(), Optional.of(reason));
  }
}
