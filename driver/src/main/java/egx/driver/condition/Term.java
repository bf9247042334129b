package egx.driver.condition;

import egx.driver.io.UsageException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An expression with its type. Its value is a Long, a {@link Real}, a Boolean, a list of such
 * values, null for NULL, or an {@link Unknown}. An entry of betti is the list of its three fields.
 *
 * @param grading null unless the expression is a truth value that can be nearly right
 */
record Term(SqlType type, Function<Scope, @Nullable Object> body, @Nullable Distance grading) {
  /** Tells how far a boolean expression is from a wanted value, as {@link Term#distance} does. */
  interface Distance {
    double from(Scope scope, boolean wanted);
  }

  /** The types that a condition knows. */
  enum SqlType {
    NULL("NULL", null),
    BOOLEAN("true or false", null),
    INTEGER("an integer", null),
    REAL("a fraction, as / and ^ give", null),
    BETTI_ENTRY("an entry (i, degree, rank) of betti", null),
    INTEGERS("a list of integers", INTEGER),
    BOOLEANS("a list of truth values", BOOLEAN),
    POINTS("a list of lists of integers", INTEGERS),
    BETTI_TABLE("a list of entries of betti", BETTI_ENTRY);

    final String phrase;
    private final @Nullable SqlType element;

    SqlType(String phrase, @Nullable SqlType element) {
      this.phrase = phrase;
      this.element = element;
    }

    /** The type of a list's elements. NULL counts as a list of integers. */
    SqlType element() {
      return Objects.requireNonNullElse(element, INTEGER);
    }

    /** The type of a list of such values, if a condition has one; otherwise INTEGERS. */
    SqlType list() {
      return Arrays.stream(values()).filter(t -> t.element == this).findAny().orElse(INTEGERS);
    }

    boolean isNumber() {
      return this == INTEGER || this == REAL;
    }
  }

  Term(SqlType type, Function<Scope, @Nullable Object> body) {
    this(type, body, null);
  }

  static Term constant(SqlType type, @Nullable Object value) {
    return new Term(type, scope -> value);
  }

  /** The first type that is not NULL. */
  static SqlType commonType(List<Term> terms) {
    return terms.stream().map(Term::type).reduce(SqlType.NULL, (a, b) -> a == SqlType.NULL ? b : a);
  }

  /** This term, if it is NULL or has a type that its user, an operator or a function, needs. */
  Term require(String user, SqlType... types) {
    return require(user, types[0].phrase, List.of(types).contains(type));
  }

  private Term require(String user, String wanted, boolean fits) {
    if (!fits && type != SqlType.NULL) {
      throw new UsageException(user + " needs " + wanted + ", not " + type.phrase);
    }
    return this;
  }

  Term requireNumber(String user) {
    return require(user, "a number", type.isNumber());
  }

  Term requireList(String user) {
    return require(user, SqlType.INTEGERS.phrase, type.element != null);
  }

  @Nullable Object evaluate(Scope scope) {
    return body.apply(scope);
  }

  /** How far the expression is from a truth value, as {@link Condition#distance} says. */
  double distance(Scope scope, boolean wanted) {
    return grading != null
        ? grading.from(scope, wanted)
        : Objects.equals(evaluate(scope), wanted) ? 0 : 1;
  }

  Term withDistance(Distance measure) {
    return new Term(type, body, measure);
  }

  /** Applies a function to the value, as {@link #combine} does to two. */
  <A> Term map(SqlType result, Function<A, @Nullable Object> function) {
    return combine(constant(type, 0L), result, (A value, Long unused) -> function.apply(value));
  }

  /**
   * Applies an operation to two values. NULL and unknown values pass through. The caller has
   * checked the types of both terms, so that any other values are an A and a B.
   */
  @SuppressWarnings("unchecked")
  <A, B> Term combine(Term other, SqlType result, BiFunction<A, B, @Nullable Object> operation) {
    return new Term(
        result,
        scope -> {
          Object left = evaluate(scope);
          Object right = other.evaluate(scope);
          Unknown unknown = Unknown.cheaper(left, right);
          if (unknown != null || left == null || right == null) {
            return unknown;
          }
          try {
            return operation.apply((A) left, (B) right);
          } catch (ArithmeticException e) {
            return Unknown.because("the condition's arithmetic fails: " + e.getMessage());
          }
        });
  }

  /** AND if the deciding value is false, else OR. A left side that decides skips the right. */
  Term logical(Term other, Boolean deciding) {
    return new Term(
        SqlType.BOOLEAN,
        scope -> {
          Object left = evaluate(scope);
          Object right = deciding.equals(left) ? scope.skip(other, left) : other.evaluate(scope);
          if (deciding.equals(right)) {
            return deciding;
          }
          Unknown unknown = Unknown.cheaper(left, right);
          return unknown != null || left == null ? unknown : right;
        },
        (scope, wanted) -> {
          double left = distance(scope, wanted);
          return wanted != deciding
              ? left + other.distance(scope, wanted)
              : left == 0 ? 0 : Math.min(left, other.distance(scope, wanted));
        });
  }

  /** CASE WHEN this THEN one result ELSE the other END. */
  Term choose(SqlType result, Term then, Term otherwise) {
    return new Term(
        result,
        scope -> {
          Object test = evaluate(scope);
          if (test instanceof Unknown) {
            return scope.skip(then, scope.skip(otherwise, test));
          }
          return Objects.equals(test, true)
              ? scope.skip(otherwise, then.evaluate(scope))
              : scope.skip(then, otherwise.evaluate(scope));
        },
        (scope, wanted) -> {
          Object test = evaluate(scope);
          Term chosen = Objects.equals(test, true) ? then : otherwise;
          return test instanceof Unknown ? 1 : chosen.distance(scope, wanted);
        });
  }

  Term not() {
    return map(SqlType.BOOLEAN, (Boolean value) -> !value)
        .withDistance((scope, wanted) -> distance(scope, !wanted));
  }

  /** IS NULL, IS TRUE or IS FALSE. */
  Term is(@Nullable Boolean wanted) {
    return new Term(
        SqlType.BOOLEAN,
        scope -> {
          Object value = evaluate(scope);
          return value instanceof Unknown ? value : Objects.equals(value, wanted);
        });
  }
}
