package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The semigroups of a script: those that its calls take, and the degrees of its rings. */
final class Findings {
  private final Reading reading;
  private final Names scope;
  private final List<Found> called = new ArrayList<>();

  /** The rings that no call has taken. */
  private final Set<Found> rings = new LinkedHashSet<>();

  /** The rings whose degrees only grade the variables of another semigroup. */
  private final Set<Found> graded = new HashSet<>();

  /** The values that no later statement has built on. */
  final Set<Value> loose = new LinkedHashSet<>();

  Findings(Reading reading, Names scope) {
    this.reading = reading;
    this.scope = scope;
  }

  boolean hasCall() {
    return !called.isEmpty();
  }

  boolean isEmpty() {
    return called.isEmpty() && rings.isEmpty();
  }

  void addCall(Found found) {
    called.add(found);
  }

  void addRing(Found ring) {
    rings.add(ring);
  }

  /** A call takes the degrees of this ring as its generators. */
  void take(Found ring) {
    scope.requireNoQuotient(ring.reading().line);
    rings.remove(ring);
    called.add(ring);
  }

  void markAsGraded(Found ring) {
    graded.add(ring);
  }

  /** Monomials live in the rings above them. */
  void markAllAsGraded() {
    graded.addAll(rings);
  }

  /**
   * Each semigroup once, in the order of the script, with a note on each list that is left.
   *
   * @param uncalled reads a value that no call takes
   */
  List<Found> all(Function<Value, Found> uncalled) {
    List<Found> all = new ArrayList<>(called);
    if (called.isEmpty() && !rings.isEmpty()) {
      scope.requireNoQuotient(Integer.MAX_VALUE);
    }
    // Weights, and all the more equal degrees, are a semigroup only if nothing else is.
    int least = hasCall() ? 2 : rings.stream().mapToInt(Findings::promise).max().orElse(0);
    rings.stream()
        .filter(
            ring ->
                promise(ring) >= least
                    && !(hasCall() && (graded.contains(ring) || scope.hasQuotient())))
        .forEach(all::add);
    if (!hasCall()) {
      requireOneMeaning();
      loose.forEach(value -> all.add(uncalled.apply(value)));
    }
    Map<String, Found> distinct = new LinkedHashMap<>();
    all.sort(Comparator.comparingInt(found -> found.reading().line));
    all.forEach(found -> distinct.putIfAbsent(key(found), found));
    rings.stream()
        .filter(ring -> !distinct.containsKey(key(ring)))
        .forEach(ring -> noteGrading(ring.reading().line));
    if (hasCall()) {
      loose.forEach(
          value ->
              reading.notes.add(
                  "no call takes the list of line " + value.line() + ", so it is passed over"));
    }
    List<Found> found = List.copyOf(distinct.values());
    Reading first = found.get(0).reading();
    first.notes.addAll(0, reading.notes);
    return found.size() > 1 ? found : first.movedTo(reading.line).only(found.get(0).points());
  }

  void noteGrading(int line) {
    reading.notes.add("the degrees in line " + line + " are taken as a grading, not as generators");
  }

  private static int promise(Found ring) {
    long[][] degrees = ring.points();
    return Arrays.stream(degrees).allMatch(degree -> Arrays.equals(degree, degrees[0]))
        ? 0
        : Math.min(2, degrees[0].length);
  }

  private static String key(Found found) {
    return found.reading().polytope + Text.generators(found.points());
  }

  /** Without a call, only nested lists are semigroups beyond doubt. */
  private void requireOneMeaning() {
    if (loose.isEmpty() && rings.isEmpty()) {
      throw new InputException(
          reading.line,
          "there are no generators in what was typed, and of printed output egx reads only matrices"
              + " and nested lists"
              + Phrase.WAY_OUT);
    }
    if (loose.size() + rings.size() > 1
        && loose.stream().anyMatch(value -> value.shape() != Value.Shape.LIST)) {
      throw new InputException(
          loose.stream().mapToInt(Value::line).max().orElse(reading.line),
          "this is a second list or matrix, and no call says which is meant; keep one of them");
    }
  }
}
