package egx.driver.input;

import egx.driver.io.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A few lines for Macaulay2, Singular, Sage, OSCAR or GAP. Only {@link Integers} are evaluated: it
 * follows literals through assignments to {@link Calls}. A statement that does anything else with
 * them is refused, and one that does not touch them is passed over.
 */
final class Script {
  /** These only look at their argument. */
  private static final String QUERIES =
      "[pP]rint(ln)?|show|[dD]isplay|rank|size|len|[lL]ength|#|ncols|nrows|numcols|numrows|numColumns|numRows|findGeneratorsOfSubalgebra";

  private static final String TYPES =
      "intmat|matrix|intvec|ideal|map|poly|list|def|int|const|let|my|local";

  private final Reading reading;
  private final Map<String, Value> names = new HashMap<>();
  private final Expression expression = new Expression(names);
  private final Names scope = new Names();
  private final Integers integers = new Integers(names);
  private final Findings findings;
  private final Calls calls;

  Script(String text, Reading reading) {
    this.reading = reading;
    findings = new Findings(reading, scope);
    calls = new Calls(reading, names, scope, integers, findings);
    for (Phrase statement : Phrase.statements(text, reading.line)) {
      int sign = signOf(statement);
      Phrase target = targetOf(statement, sign);
      Phrase folded = integers.follow(statement, target, sign);
      if (folded.size() > 0) {
        follow(folded);
      } else {
        names.remove(target.at(0));
        calls.bind(target.at(0), folded);
        scope.note(target.at(0), folded);
      }
    }
  }

  private static int signOf(Phrase statement) {
    return statement.findOutside(word -> word.matches("[:+]?="));
  }

  private static Phrase targetOf(Phrase statement, int sign) {
    return statement.range(statement.at(0).matches(TYPES) && sign > 1 ? 1 : 0, Math.max(0, sign));
  }

  private void follow(Phrase statement) {
    if (ScriptSigns.setsUp(statement.text())) {
      if (statement.at(0).equals("ring")) {
        scope.declare(statement.from(statement.find("("::equals) + 1).split(")").get(0));
      }
      return;
    }
    int sign = signOf(statement);
    if (statement.at(sign).equals("+=") && names.containsKey(statement.at(0))) {
      throw statement.unknown(sign);
    }
    Phrase target = targetOf(statement, sign);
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
    calls.bind(target.at(0), source);
    if (value != null) {
      findings.loose.add(value);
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
      calls.singular = true;
      Phrase images = source.from(2);
      Value value = images.size() == 1 ? expression.read(images) : Value.ofMonomials(images);
      calls.use(images);
      findings.addCall(calls.found(Call.MONOMIALS, value, source.line(0)));
      return null;
    }
    if (type.equals("ideal")) {
      boolean literal =
          source.find(word -> names.containsKey(word) || Call.named(word).isPresent()) < 0;
      calls.singular |= literal;
      return literal && !findings.hasCall() ? Value.ofMonomials(source) : valueOf(target, source);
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
    if (calls.follow(source)) {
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
    if ((uses || holdsLiteral(source)) && !source.at(0).equals("assert")) {
      Value value = expression.read(source);
      calls.use(source);
      return value;
    }
    if (source.find(word -> word.matches(Expression.TRANSPOSE)) >= 0 && !findings.hasCall()) {
      throw source.unknown(source.find(word -> word.matches(Expression.TRANSPOSE)));
    }
    reading.notes.add("line " + source.line(0) + " is passed over");
    return null;
  }

  /** After a call, what is built from its result is of no concern. */
  private boolean holdsLiteral(Phrase source) {
    int builder = source.find(word -> word.matches(Expression.BUILDERS));
    return source.opensAt(0)
        || (builder >= 0 && source.at(builder + 1).matches("[({\\[]|\".*") && !findings.hasCall())
        || IntStream.range(0, source.size())
            .anyMatch(
                place ->
                    source.at(place).matches("[{\\[]")
                        && (source.opensAt(place + 1) || source.at(place + 2).matches(",|-?\\d+"))
                        && source
                            .at(place + (source.opensAt(place + 1) ? 2 : 1))
                            .matches("-?\\d+"));
  }

  List<Found> found() {
    return findings.all(this::uncalled);
  }

  private Found uncalled(Value value) {
    if (value.shape() == Value.Shape.MONOMIALS) {
      return calls.found(Call.MONOMIALS, value, value.line());
    }
    if (value.shape() == Value.Shape.FLAT && reading.orientation == Orientation.BY_FORMAT) {
      return calls.found(Call.CURVE, value, value.line());
    }
    return new Found(
        value.generators(reading.orientation.orElse(value.shape().orientation)),
        reading.at(value.line()));
  }
}
