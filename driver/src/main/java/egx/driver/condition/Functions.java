package egx.driver.condition;

import static egx.driver.condition.Term.SqlType.BOOLEAN;
import static egx.driver.condition.Term.SqlType.INTEGER;
import static egx.driver.condition.Term.SqlType.INTEGERS;
import static egx.driver.condition.Term.SqlType.REAL;

import egx.driver.condition.Term.SqlType;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The functions of a condition and its operations on lists, with DuckDB's meaning. */
final class Functions {
  /** The arity of a function that takes one argument or more. */
  private static final int SOME = -1;

  private static final Map<String, Function<List<Term>, Term>> TABLE = new LinkedHashMap<>();

  static {
    define("abs", 1, call -> call.integer(0).map(INTEGER, (Long n) -> Math.absExact(n)));
    define("least", SOME, call -> fold(call.integers(), Long::min));
    define("greatest", SOME, call -> fold(call.integers(), Long::max));
    define("coalesce", SOME, call -> call.all.stream().reduce(Functions::coalesce).orElseThrow());
    define("gcd", 2, call -> call.integer(0).combine(call.integer(1), INTEGER, Vectors::gcd));
    define("binomial", 2, call -> call.integers().map(INTEGER, OwnFunction.BINOMIAL::apply));
    define("len", 1, call -> call.list().map(INTEGER, (List<?> all) -> (long) all.size()));
    define("length", 1, call -> call.list().map(INTEGER, (List<?> all) -> (long) all.size()));
    define("range", 2, call -> range(ends(call.integer(0), call.integer(1))));
    define("list_min", 1, call -> fold(call.listOf(INTEGER), Long::min));
    define("list_max", 1, call -> fold(call.listOf(INTEGER), Long::max));
    define("list_sum", 1, call -> Functions.<Long>fold(call.listOf(INTEGER), Math::addExact));
    define("list_reverse", 1, call -> call.list().map(call.list().type(), Functions::reversed));
    define("list_sort", 1, call -> call.list().map(call.list().type(), Functions::sorted));
    define("list_contains", 2, call -> contains(call.list(), call.all.get(1)));
    define("list_bool_and", 1, call -> fold(call.listOf(BOOLEAN), Boolean::logicalAnd));
    define("list_bool_or", 1, call -> fold(call.listOf(BOOLEAN), Boolean::logicalOr));
    for (OwnFunction own : EnumSet.complementOf(EnumSet.of(OwnFunction.BINOMIAL))) {
      define(own.key(), 1, call -> call.listOf(INTEGER).map(BOOLEAN, own::apply));
    }
  }

  /** The arguments of a function, each of which is checked as it is asked for. A list is first. */
  private record Call(String name, List<Term> all) {
    Term integer(int index) {
      return all.get(index).require(name, INTEGER);
    }

    /** All arguments as one list. */
    Term integers() {
      return Functions.list(all.stream().map(term -> term.require(name, INTEGER)).toList());
    }

    Term list() {
      return all.get(0).requireList(name);
    }

    Term listOf(SqlType element) {
      return all.get(0).require(name, element.list());
    }
  }

  private Functions() {}

  private static void define(String name, int arity, Function<Call, Term> body) {
    TABLE.put(
        name,
        arguments -> {
          if (arity == SOME ? arguments.isEmpty() : arguments.size() != arity) {
            String wanted = arity == SOME ? "some arguments" : Text.count(arity, "argument");
            throw new UsageException(name + " takes " + wanted);
          }
          return body.apply(new Call(name, arguments));
        });
  }

  /** What a function makes of its arguments. An unknown name is refused. */
  static Function<List<Term>, Term> named(String name) {
    Function<List<Term>, Term> function = TABLE.get(name);
    if (function == null) {
      String known = String.join(", ", TABLE.keySet());
      throw new UsageException("it cannot use the function " + name + "; it has " + known);
    }
    return function;
  }

  private static Term contains(Term list, Term element) {
    element.require("list_contains", list.type().element());
    return list.combine(element, BOOLEAN, (List<?> all, Object value) -> all.contains(value));
  }

  private static Object sorted(List<?> list) {
    return list.stream().sorted(Operators::order).toList();
  }

  private static Object reversed(List<?> list) {
    List<?> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  /** Folds a list. The fold passes over NULL, and is NULL if nothing is left. */
  private static <T> Term fold(Term list, BinaryOperator<T> operation) {
    return list.map(
        list.type().element(),
        (List<T> all) -> all.stream().filter(Objects::nonNull).reduce(operation).orElse(null));
  }

  private static Term coalesce(Term first, Term second) {
    SqlType type = Term.commonType(List.of(first, second));
    List.of(first, second).forEach(term -> term.require("coalesce", type == REAL ? INTEGER : type));
    return new Term(
        type,
        scope -> {
          Object value = first.evaluate(scope);
          return value == null ? second.evaluate(scope) : scope.skip(second, value);
        });
  }

  /** CASE, with one more result than tests. The last result is that of ELSE. */
  static Term choice(List<Term> tests, List<Term> results) {
    boolean real = results.stream().anyMatch(result -> result.type() == REAL);
    SqlType type = real ? REAL : Term.commonType(results);
    results.forEach(result -> result.require("CASE", type, real ? INTEGER : type));
    Term rest = results.get(tests.size());
    for (int i = tests.size() - 1; i >= 0; i--) {
      rest = tests.get(i).choose(type, results.get(i), rest);
    }
    return real ? rest.map(type, value -> Real.of(value).asDouble()) : rest;
  }

  /** The two ends of a range or a slice, as an array. */
  private static Term ends(Term from, Term to) {
    return from.combine(to, INTEGERS, (Long start, Long end) -> new long[] {start, end});
  }

  private static Term range(Term ends) {
    return new Term(
        INTEGERS,
        scope -> {
          Object value = scope.requireKnownLength(ends.evaluate(scope));
          if (value instanceof long[] pair) {
            // A difference that overflows is negative, which the scope refuses too.
            scope.spend(pair[1] > pair[0] ? pair[1] - pair[0] : 0);
            return LongStream.range(pair[0], pair[1]).boxed().toList();
          }
          return value;
        });
  }

  /** An element of a list, counted from 1, or from the end if negative; NULL outside the list. */
  static Term element(Term list, Term index) {
    SqlType type = list.requireList("[ ]").type().element();
    return list.combine(index.require("an index", INTEGER), type, Functions::elementAt);
  }

  private static @Nullable Object elementAt(List<?> list, long index) {
    long at = place(list, index) - 1;
    return at < 0 || at >= list.size() ? null : list.get((int) at);
  }

  /** The part of a list between two places, both included, and counted as by {@link #element}. */
  static Term slice(Term list, Term from, Term to) {
    Term ends = ends(from.require("a slice", INTEGER), to.require("a slice", INTEGER));
    return list.requireList("a slice").combine(ends, list.type(), Functions::between);
  }

  private static List<?> between(List<?> list, long[] ends) {
    long first = Math.max(1, place(list, ends[0]));
    long last = Math.min(list.size(), place(list, ends[1]));
    return first > last ? List.of() : list.subList((int) first - 1, (int) last);
  }

  /** Turns an index into a place that is counted from 1. */
  private static long place(List<?> list, long index) {
    return index < 0 ? list.size() + 1 + index : index;
  }

  /** A field of an entry of betti. Its name comes with the dot. */
  static Term field(Term entry, String name) {
    int place = List.of(".i", ".degree", ".rank").indexOf(name);
    if (entry.type() != SqlType.BETTI_ENTRY || place < 0) {
      throw new UsageException(entry.type().phrase + " has no field " + Text.excerpt(name));
    }
    return entry.map(INTEGER, (List<?> fields) -> fields.get(place));
  }

  static Term list(List<Term> terms) {
    SqlType type = Term.commonType(terms).list();
    terms.forEach(term -> term.require("this list", type.element()));
    return new Term(
        type,
        scope -> orUnknown(terms.stream().<@Nullable Object>map(t -> t.evaluate(scope)).toList()));
  }

  private static Object orUnknown(List<@Nullable Object> elements) {
    Unknown unknown = null;
    for (Object element : elements) {
      unknown = Unknown.cheaper(unknown, element);
    }
    return unknown == null ? elements : unknown;
  }

  /** The list [element FOR x IN source IF filter], where x has this place in the scope. */
  static Term comprehension(Term element, int place, Term source, Term filter) {
    element.require("a list with FOR", element.type().list().element());
    filter.require("IF", BOOLEAN);
    return new Term(
        element.type().list(),
        scope -> {
          Object all = scope.requireKnownLength(source.evaluate(scope));
          if (scope.asDuckDb && (all == null || all.equals(List.of()))) {
            // DuckDB computes the constant parts even if the source is empty.
            scope.variables.add(place, null);
            scope.skip(filter, scope.skip(element, null));
            scope.variables.remove(place);
          }
          if (!(all instanceof List<?> values)) {
            return all;
          }
          scope.spend(values.size());
          List<@Nullable Object> list = new ArrayList<>();
          for (Object value : values) {
            scope.variables.add(place, value);
            Object wanted = scope.requireKnownLength(filter.evaluate(scope));
            if (wanted instanceof Unknown || Objects.equals(wanted, true)) {
              list.add(wanted instanceof Unknown ? wanted : element.evaluate(scope));
            } else {
              scope.skip(element, null);
            }
            scope.variables.remove(place);
          }
          return orUnknown(list);
        });
  }
}
