package egx.driver.input.script;

import egx.compute.TooLargeException;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.InputException;
import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows the known calls of a script, statement by statement, to the semigroups they take. */
final class CallReader {
  /** The options that do not change which semigroup a call takes. */
  private static final String HARMLESS_OPTIONS =
      "(names|polynomial_ring|base_ring|algorithm|Weights|Verbose|CoefficientField|Decomposition"
          + "|ReturnMingens)=.*|.generators.";

  private static final int MAX_CALLS = 100;

  private final ScriptScope scope;
  private final Candidates candidates;

  /** The semigroup of each ring that has degrees, by the very token of its option Degrees. */
  private final IdentityHashMap<Token, EntryDraft> rings = new IdentityHashMap<>();

  private final Map<String, EntryDraft> namedRings = new HashMap<>();

  /** The names that hold the result of a known call. */
  private final Set<String> results = new HashSet<>();

  CallReader(ScriptScope scope, Candidates candidates) {
    this.scope = scope;
    this.candidates = candidates;
  }

  /** Follows every call, and returns false if there is none. */
  boolean follow(TokenList source) {
    // The rings come first, since the other calls may take them.
    List<Integer> calls = new ArrayList<>(callsIn(source));
    calls.sort(Comparator.comparing(i -> !source.word(i).equals("Degrees")));
    if (calls.size() > MAX_CALLS) {
      String limit = "too large: more than %d calls in the statement of line %d";
      throw new TooLargeException(Text.format(limit, MAX_CALLS, source.line()));
    }
    BitSet covered = new BitSet();
    boolean onlyOptions = true;
    for (int index : calls) {
      KnownCall call = KnownCall.named(source.word(index)).orElseThrow();
      int start = index + (call.isOption() ? 2 : 1);
      boolean bracketed = source.word(start).equals("(");
      int end = bracketed ? source.after(start) : endOfArgument(source, start);
      if (call == KnownCall.DEGREES) {
        followDegrees(source.token(index), source.range(start, end));
        scope.declareVariables(source.range(Math.min(1, index), index));
      } else {
        boolean isConfiguration = call == KnownCall.POINTS && isOfPointConfiguration(source, index);
        TokenList arguments = bracketed ? source.inside(start) : source.range(start, end);
        followCall(
            isConfiguration ? KnownCall.CONFIGURATION : call, source.token(index), arguments);
      }
      covered.set(index, end);
      onlyOptions &= call.isOption();
    }
    // A literal that is named beside the calls may be changed there.
    for (int i = 0; i < source.size() && !onlyOptions; i++) {
      if (!covered.get(i)
          && scope.literals.containsKey(source.word(i))
          && !source.word(i - 1).equals("#")) {
        throw source.notFollowed(i);
      }
    }
    return !calls.isEmpty();
  }

  /** Drops the old value of a name, and records whether it now holds a result or a ring. */
  void assign(String name, TokenList source) {
    scope.literals.remove(name);
    namedRings.remove(name);
    results.remove(name);
    EntryDraft ring = ringIn(source);
    if (isCall(source, 0)) {
      results.add(name);
    } else if (ring != null) {
      namedRings.put(name, ring);
    }
  }

  private static boolean isCall(TokenList source, int index) {
    return index + 1 < source.size()
        && !source.word(index - 1).equals("new")
        && KnownCall.named(source.word(index))
            .filter(call -> call.isOption() == source.word(index + 1).equals("=>"))
            .isPresent();
  }

  private static List<Integer> callsIn(TokenList source) {
    return IntStream.range(0, source.size()).filter(i -> isCall(source, i)).boxed().toList();
  }

  /** Whether a property of polymake stands in the brackets of a PointConfiguration. */
  private static boolean isOfPointConfiguration(TokenList source, int property) {
    for (int i = property - 1; i >= 0; i--) {
      if (source.word(i).equals("(") && source.after(i) > property) {
        return source.range(0, i).text().matches("(?s).*PointConfiguration(<[\\w<>]*>|->new)?");
      }
    }
    return false;
  }

  /** The end of an argument without parentheses, as Macaulay2 allows it. */
  private static int endOfArgument(TokenList source, int start) {
    int length = source.from(start).findOutside("[,;)\\]}]|==");
    return length < 0 ? source.size() : start + length;
  }

  /** Degrees that repeat, as in {4:1}, grade a ring and are no semigroup. */
  private void followDegrees(Token option, TokenList degrees) {
    option.require(degrees.size() > 0, "the degrees are missing after '=>'");
    if (degrees.find(":"::equals) >= 0
        || degrees.text().matches("apply\\([^,]++,\\w++->\\{?1\\}?\\)")) {
      candidates.note(Candidates.GRADING, option.line());
      return;
    }
    Literal literal = scope.reader.read(degrees);
    if (literal.isMonomials()) {
      throw degrees.notFollowed(Math.max(0, degrees.find(LiteralReader::isName)));
    }
    EntryDraft ring = candidates.read(KnownCall.DEGREES, literal, option.line());
    candidates.use(degrees);
    candidates.rings.add(ring);
    rings.put(option, ring);
  }

  /** The degrees of the ring that an expression names or builds; null if there is none. */
  private @Nullable EntryDraft ringIn(TokenList expression) {
    return expression.size() == 1
        ? namedRings.get(expression.word(0))
        : expression.tokens().stream()
            .filter(rings::containsKey)
            .findFirst()
            .map(rings::get)
            .orElse(null);
  }

  private void followCall(KnownCall call, Token name, TokenList inside) {
    List<TokenList> arguments = inside.split(",");
    // GAP also takes each vector as an argument of its own.
    boolean areVectors =
        call == KnownCall.ROWS
            && arguments.size() > 1
            && arguments.stream().allMatch(vector -> vector.text().matches("\\[.*|\\(-?\\d.*"));
    List<Literal> literals =
        areVectors
            ? List.of(scope.reader.readList(inside, name.line()))
            : literals(call, name, arguments);
    candidates.use(inside);
    literals.forEach(literal -> candidates.called.add(candidates.read(call, literal, name.line())));
    for (TokenList argument : arguments) {
      EntryDraft ring = ringIn(argument);
      if (ring != null && !literals.isEmpty()) {
        candidates.gradings.add(ring);
      } else if (ring != null && call == KnownCall.ROWS) {
        scope.requireNoQuotient(ring.line);
        candidates.rings.remove(ring);
        candidates.called.add(ring);
      } else if (ring == null && literals.isEmpty()) {
        passOver(argument, name);
      }
    }
  }

  /** An argument that egx cannot read gets a note, or a refusal if no semigroup is known yet. */
  private void passOver(TokenList argument, Token call) {
    if (results.contains(argument.word(0))
        || isCall(argument, 0)
        || argument.word(1).matches("=>?")) {
      return;
    }
    String problem = "the argument %s of %s is not given as numbers above it";
    String text = Text.excerpt(argument.text());
    boolean hasOthers =
        candidates.hasCall() || !candidates.rings.isEmpty() || !callsIn(argument).isEmpty();
    call.require(hasOthers, problem + InputException.USE_A_PACKAGE, text, call.text());
    candidates.note(
        "in line %d, " + problem + ", and is passed over", call.line(), text, call.text());
  }

  /** The literals among the arguments. Only a decomposition takes two: a semigroup and its base. */
  private List<Literal> literals(KnownCall call, Token name, List<TokenList> arguments) {
    List<Token> numbers = new ArrayList<>();
    List<Literal> literals = new ArrayList<>();
    for (TokenList written : arguments) {
      TokenList argument =
          written.from(written.word(0).equals("vertices") && written.word(1).equals("=") ? 2 : 0);
      boolean understood = true;
      if (argument.isNumber()) {
        numbers.add(argument.token(0));
      } else if (argument.word(1).matches("=>?") || argument.word(0).matches("[\"'].+")) {
        // A string after the generators names an algorithm.
        understood =
            argument.text().matches(HARMLESS_OPTIONS)
                || (argument.size() == 1 && !literals.isEmpty());
      } else if (isLiteral(argument)) {
        Literal literal = scope.reader.read(argument);
        boolean isTaken = literals.isEmpty() || name.text().startsWith("decompose");
        if (isTaken) {
          literals.add(literal);
        }
        // Singular's toric_ideal also takes a vector of the row space.
        understood =
            isTaken || (call == KnownCall.BY_SYSTEM && literal.shape() == Literal.Shape.FLAT);
      } else {
        understood =
            numbers.isEmpty()
                && !(literals.isEmpty() && call == KnownCall.NUMERICAL && arguments.size() > 1);
      }
      if (!understood) {
        throw argument.notFollowed(0);
      }
    }
    if (!literals.isEmpty() && !numbers.isEmpty()) {
      throw name.refusal(
          "egx does not follow the argument %s of %s", numbers.get(0).text(), name.text());
    }
    return numbers.isEmpty() ? literals : List.of(Literal.flat(numbers));
  }

  /** False for a ring, an unknown name, and the result of another call. */
  private boolean isLiteral(TokenList argument) {
    return callsIn(argument).isEmpty()
        && (scope.literals.containsKey(argument.word(0))
            || (argument.size() > 1 && !ScriptScope.RING.matcher(argument.text()).matches()));
  }
}
