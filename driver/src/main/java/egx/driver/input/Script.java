package egx.driver.input;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A few lines for Macaulay2, Singular, Sage, OSCAR or GAP. Nothing is evaluated: it follows
 * literals through assignments to a {@link Call}. A statement that does anything else with them is
 * refused, and one that does not touch them is passed over.
 */
final class Script {
  /** These only look at their argument. */
  private static final String QUERIES =
      "[pP]rint(ln)?|show|[dD]isplay|rank|size|ncols|nrows|numcols|numrows|numColumns|numRows";

  /** These do not change which semigroup a call takes. */
  private static final String OPTIONS =
      "(names|polynomial_ring|base_ring|algorithm|Weights|Verbose|CoefficientField|Decomposition)=.*";

  private static final String TYPES =
      "intmat|matrix|intvec|ideal|map|poly|list|def|int|const|let|my|local";

  private final Reading reading;
  private final Map<String, Value> names = new HashMap<>();
  private final Expression expression = new Expression(names);
  private final Names scope = new Names();

  /** The degrees of rings. They count only if there is no other call. */
  private final List<long[][]> degrees = new ArrayList<>();

  private final List<long[][]> called = new ArrayList<>();

  /** The values that no later statement has built on. */
  private final List<Value> loose = new ArrayList<>();

  private boolean singular;

  Script(String text, Reading reading) {
    this.reading = reading;
    Phrase.statements(text, reading.line).forEach(this::follow);
  }

  private void follow(Phrase statement) {
    if (ScriptSigns.setsUp(statement.text())) {
      if (statement.at(0).equals("ring")) {
        scope.declare(statement.from(statement.find("("::equals) + 1).split(")").get(0));
      }
      return;
    }
    int sign = statement.findOutside(word -> word.matches("[:+]?="));
    if (statement.at(sign).equals("+=") && names.containsKey(statement.at(0))) {
      throw statement.unknown(sign);
    }
    Phrase target =
        statement.range(statement.at(0).matches(TYPES) && sign > 1 ? 1 : 0, Math.max(0, sign));
    Phrase source = statement.from(sign + 1);
    if (sign >= 0 && source.size() == 0) {
      throw statement.unknown(statement.size());
    }
    int changed =
        target.find(word -> names.containsKey(word) || word.matches(Expression.TRANSPOSE));
    if (changed >= 0 && target.size() > 1 && !statement.at(0).equals("intmat")) {
      throw new InputException(
          target.line(0), "egx does not follow the assignment to " + Text.excerpt(target.text()));
    }
    Value value =
        statement.at(0).matches("intmat|matrix|intvec|ideal|map") && sign > 1
            ? declared(statement.at(0), target, source)
            : valueOf(target, source);
    names.remove(target.at(0));
    if (value != null) {
      loose.add(value);
      if (target.size() > 0) {
        names.put(target.at(0), value);
      }
    } else {
      scope.note(target.size() == 1 ? target.at(0) : "", source);
    }
  }

  /** Singular writes its values without brackets. */
  private @Nullable Value declared(String type, Phrase target, Phrase source) {
    if (type.equals("map") && source.at(1).equals(",")) {
      singular = true;
      Phrase images = source.from(2);
      add(
          called,
          monomials(images.size() == 1 ? expression.read(images) : Value.ofMonomials(images)),
          source.line(0));
      return null;
    }
    if (type.equals("ideal")) {
      boolean literal =
          source.find(word -> names.containsKey(word) || Call.named(word).isPresent()) < 0;
      singular |= literal;
      return literal && called.isEmpty() ? Value.ofMonomials(source) : valueOf(target, source);
    }
    Value value =
        Rows.isNumber(source.at(0)) ? Value.flat(entries(source)) : valueOf(target, source);
    if (value == null || type.equals("intvec")) {
      return value;
    }
    List<Token> size =
        target.from(1).words().stream().filter(word -> !"[]".contains(word.text())).toList();
    return (size.isEmpty() ? value : Expression.sized(value, size, source.line(0)))
        .as(Value.Shape.INTMAT);
  }

  /** Rows may end without a comma. */
  private static List<Token> entries(Phrase source) {
    return source.words().stream().filter(word -> !word.is(",")).toList();
  }

  /** Null unless it is, or builds on, a literal. */
  private @Nullable Value valueOf(Phrase target, Phrase source) {
    int call =
        IntStream.range(0, source.size()).filter(place -> isCall(source, place)).max().orElse(-1);
    if (call >= 0) {
      call(source, call);
      return null;
    }
    if (Names.RING.matcher(source.text()).matches() && target.size() > 0) {
      scope.declare(target.from(1));
      scope.declare(source.from(source.find(word -> word.equals("[") || word.equals("(")) + 1));
      return null;
    }
    boolean uses = source.find(names::containsKey) >= 0;
    if (uses && (source.at(0).matches(QUERIES) || (source.size() == 1 && target.size() == 0))) {
      return null;
    }
    if (source.at(0).matches("\\w{1,2}")
        && source.at(1).equals("[")
        && !uses
        && source.text().contains("^")) {
      return Value.ofMonomials(source);
    }
    if (uses || holdsLiteral(source)) {
      Value value = expression.read(source);
      source.words().forEach(word -> loose.remove(names.get(word.text())));
      return value;
    }
    if (source.find(word -> word.matches(Expression.TRANSPOSE)) >= 0 && called.isEmpty()) {
      throw source.unknown(source.find(word -> word.matches(Expression.TRANSPOSE)));
    }
    reading.notes.add("line " + source.line(0) + " is passed over");
    return null;
  }

  /** After a call, what is built from its result is of no concern. */
  private boolean holdsLiteral(Phrase source) {
    int builder = source.find(word -> word.matches(Expression.BUILDERS));
    return source.opensAt(0)
        || (builder >= 0 && source.at(builder + 1).matches("[({\\[]|\".*") && called.isEmpty())
        || IntStream.range(0, source.size())
            .anyMatch(
                place ->
                    source.at(place).matches("[{\\[]")
                        && (source.opensAt(place + 1) || source.at(place + 2).matches(",|-?\\d+"))
                        && source
                            .at(place + (source.opensAt(place + 1) ? 2 : 1))
                            .matches("-?\\d+"));
  }

  private static boolean isCall(Phrase source, int place) {
    return Call.named(source.at(place))
        .filter(
            call ->
                call.isOption() == source.at(place + 1).equals("=>") && place + 1 < source.size())
        .isPresent();
  }

  /** The innermost call. What stands around it works on its result. */
  private void call(Phrase source, int place) {
    Call call = Call.named(source.at(place)).orElseThrow();
    int start = place + (call.isOption() ? 2 : 1);
    int end = start;
    while (end < source.size()
        && !source.at(end).matches("[,)\\]}]")
        && !(end > start && source.at(start).equals("("))) {
      end = source.after(end);
    }
    for (Phrase around : List.of(source.range(0, place), source.from(end))) {
      int used = around.find(names::containsKey);
      if (used >= 0 && !call.isOption()) {
        throw around.unknown(used);
      }
    }
    Phrase arguments =
        source.at(start).equals("(") ? source.inside(start) : source.range(start, end);
    Value value = argument(call, source.at(place), arguments, source.line(place));
    if (value != null) {
      add(
          call == Call.DEGREES ? degrees : called,
          value.shape() == Value.Shape.MONOMIALS
              ? monomials(value)
              : call.generators(value, reading),
          call == Call.DEGREES ? 0 : source.line(place));
      loose.removeIf(
          other ->
              call == Call.DEGREES && arguments.find(word -> other.equals(names.get(word))) >= 0);
    }
    if (call == Call.DEGREES) {
      scope.declare(source.range(1, place));
    }
  }

  /** Calls must agree, unless the line is 0. */
  private static void add(List<long[][]> found, long[][] generators, int line) {
    found.add(generators);
    if (line > 0 && !Arrays.deepEquals(found.get(0), generators)) {
      throw new InputException(
          line, "this call takes other generators than an earlier one; keep one of them");
    }
  }

  /** Null if it takes what an earlier call gave. */
  private @Nullable Value argument(Call call, String name, Phrase arguments, int line) {
    List<Token> numbers = new ArrayList<>();
    Value value = null;
    List<Phrase> parts = arguments.split(",");
    if (call == Call.ROWS
        && parts.size() > 1
        && parts.stream().allMatch(part -> part.at(0).equals("["))) {
      return expression.literal(arguments, line);
    }
    for (Phrase part : parts) {
      Phrase argument =
          part.at(0).equals("vertices") && part.at(1).equals("=") ? part.from(2) : part;
      if (Expression.isNumber(argument)) {
        numbers.add(argument.words().get(0));
      } else if (argument.at(1).matches("=>?") || argument.at(0).matches("[\"'].+")) {
        boolean harmless =
            argument.text().matches(OPTIONS + "|.generators.")
                || (argument.size() == 1 && value != null);
        if (!harmless) {
          throw argument.unknown(0);
        }
      } else if ((argument.size() > 1 && !Names.RING.matcher(argument.text()).matches())
          || names.containsKey(argument.at(0))) {
        Value next = expression.read(argument);
        if (value != null && !(call == Call.BY_SYSTEM && next.shape() == Value.Shape.FLAT)) {
          throw argument.unknown(0);
        }
        value = value == null ? next : value;
      } else if (!numbers.isEmpty()
          || (value == null && call == Call.NUMERICAL && arguments.size() > 1)) {
        throw argument.unknown(0);
      }
    }
    if (value != null && !numbers.isEmpty()) {
      throw new InputException(
          line, "egx does not follow the argument " + numbers.get(0).text() + " of " + name);
    }
    if (value == null && numbers.isEmpty() && called.isEmpty() && degrees.isEmpty()) {
      throw new InputException(
          line,
          "the argument "
              + Text.excerpt(arguments.text())
              + " of "
              + name
              + " is not given as numbers above it");
    }
    return numbers.isEmpty() ? value : Value.flat(numbers);
  }

  private long[][] monomials(Value value) {
    scope.check(value);
    return MonomialFormat.read(value.monomials(), value.line(), scope.variables, singular, reading);
  }

  long[][] generators() {
    if (!called.isEmpty()) {
      return called.get(0);
    }
    if (!degrees.isEmpty()) {
      scope.requireNoQuotient(Integer.MAX_VALUE);
      if (!loose.isEmpty()
          || degrees.stream().anyMatch(other -> !Arrays.deepEquals(other, degrees.get(0)))) {
        throw new InputException(
            reading.line,
            "besides the degrees of a ring there is another list, and no call says which is meant;"
                + " keep one of them");
      }
      return degrees.get(0);
    }
    if (loose.size() != 1) {
      throw new InputException(
          loose.isEmpty() ? reading.line : loose.get(1).line(),
          loose.isEmpty()
              ? "there are no generators in what was typed, and of printed output egx reads only"
                  + " matrices and nested lists"
              : "this is a second list or matrix, and no call says which is meant; keep one of"
                  + " them");
    }
    Value value = loose.get(0);
    if (value.shape() == Value.Shape.FLAT && reading.orientation == Orientation.BY_FORMAT) {
      return Call.CURVE.generators(value, reading);
    }
    return value.shape() == Value.Shape.MONOMIALS
        ? monomials(value)
        : value.generators(reading.orientation.orElse(value.shape().orientation));
  }
}
