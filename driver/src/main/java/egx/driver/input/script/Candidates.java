package egx.driver.input.script;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.InputException;
import egx.driver.input.format.TokenList;
import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The possible semigroups of a script: what its calls take, the degrees of its rings, and its other
 * literals. At the end of the script, this class chooses the entries among them.
 */
final class Candidates {
  static final String GRADING = "the degrees in line %d are taken as a grading, not as generators";

  /** The semigroups that calls take. */
  final List<EntryDraft> called = new ArrayList<>();

  /** The degrees of the rings that no call has taken. */
  final Set<EntryDraft> rings = new LinkedHashSet<>();

  /** The rings whose degrees only grade the variables of another semigroup. */
  final Set<EntryDraft> gradings = new HashSet<>();

  /** The literals that no later statement has built on. */
  final Set<Literal> unused = new LinkedHashSet<>();

  /** The whole script, which collects the notes. */
  private final EntryDraft script;

  private final ScriptScope scope;

  Candidates(EntryDraft script, ScriptScope scope) {
    this.script = script;
    this.scope = scope;
  }

  boolean hasCall() {
    return !called.isEmpty();
  }

  /** Marks the literals that some tokens name as built on. */
  void use(TokenList tokens) {
    tokens.tokens().forEach(word -> unused.remove(scope.literals.get(word.text())));
  }

  /** The semigroup of a literal, as a call at the given line reads it. */
  EntryDraft read(KnownCall call, Literal literal, int line) {
    EntryDraft entry = script.siblingAt(line);
    if (!literal.isMonomials()) {
      return entry.withPoints(call.points(literal, entry));
    } else if (call != KnownCall.MONOMIALS) {
      scope.integers.requireNoControl();
    }
    // Monomials live in the rings above them.
    gradings.addAll(rings);
    return entry.withPoints(scope.exponents(literal, entry));
  }

  /** A literal that no call takes is read as its shape suggests. */
  private EntryDraft readUnused(Literal literal) {
    boolean isCurve = literal.shape() == Literal.Shape.FLAT && script.isUnoriented();
    KnownCall call = isCurve ? KnownCall.CURVE : KnownCall.VECTORS;
    return read(literal.isMonomials() ? KnownCall.MONOMIALS : call, literal, literal.line());
  }

  /** Each semigroup once, in the order of the script. Notes on the first name what is left out. */
  List<EntryDraft> entries() {
    List<EntryDraft> all = new ArrayList<>(called);
    // Weights, and all the more equal degrees, are a semigroup only if nothing else is.
    int least = hasCall() ? 2 : rings.stream().mapToInt(Candidates::likelihood).max().orElse(0);
    for (EntryDraft ring : rings) {
      if (likelihood(ring) >= least
          && !(hasCall() && (gradings.contains(ring) || scope.hasQuotient()))) {
        all.add(ring);
      }
    }
    if (!hasCall()) {
      if (!rings.isEmpty()) {
        scope.requireNoQuotient(Integer.MAX_VALUE);
      }
      requireOneMeaning();
      unused.forEach(literal -> all.add(readUnused(literal)));
      unused.clear();
    }
    all.sort(Comparator.comparingInt(entry -> entry.line));
    Set<String> keys = new HashSet<>();
    List<EntryDraft> entries = all.stream().filter(entry -> keys.add(key(entry))).toList();
    rings.removeIf(ring -> keys.contains(key(ring)));
    rings.forEach(ring -> note(GRADING, ring.line));
    unused.forEach(
        list -> note("no call takes the list of line %d, so it is passed over", list.line()));
    EntryDraft first = entries.get(0);
    first.notes.addAll(0, script.notes);
    if (entries.size() == 1) {
      first.line = script.line;
    }
    return entries;
  }

  void note(String template, Object... values) {
    script.notes.add(Text.format(template, values));
  }

  /** How likely degrees are generators: 0 if they are all equal, 1 for weights, 2 for vectors. */
  private static int likelihood(EntryDraft ring) {
    long[] first = ring.points[0];
    return Arrays.stream(ring.points).allMatch(degree -> Arrays.equals(degree, first))
        ? 0
        : Math.min(2, first.length);
  }

  private static String key(EntryDraft entry) {
    return entry.polytope + Text.generators(entry.points);
  }

  /** Without a call, only lists of vectors are semigroups beyond doubt. */
  private void requireOneMeaning() {
    if (unused.isEmpty() && rings.isEmpty()) {
      throw script.refusal(
          "there are no generators in what was typed, and of printed output egx reads only matrices"
              + " and nested lists"
              + InputException.USE_A_PACKAGE);
    } else if (unused.size() + rings.size() > 1
        && unused.stream().anyMatch(value -> value.shape() != Literal.Shape.LIST)) {
      throw new InputException(
          unused.stream().mapToInt(Literal::line).max().orElseThrow(),
          "this is a second list or matrix, and no call says which is meant; keep one of them");
    }
  }
}
