package egx.driver.condition;

import static egx.driver.condition.Term.SqlType.BOOLEAN;
import static egx.driver.condition.Term.SqlType.INTEGER;
import static egx.driver.condition.Term.SqlType.REAL;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The operators of a condition, with DuckDB's meaning. */
public final class Operators {
  static final Set<String> COMPARISONS = Set.of("=", "==", "<>", "!=", "<", "<=", ">", ">=");

  private Operators() {}

  static Term apply(String operator, Term left, Term right) {
    return switch (operator) {
      case "and" -> left.require("AND", BOOLEAN).logical(right.require("AND", BOOLEAN), false);
      case "or" -> left.require("OR", BOOLEAN).logical(right.require("OR", BOOLEAN), true);
      case "=", "==" -> compare(operator, left, right, sign -> sign == 0);
      case "<>", "!=" -> compare(operator, left, right, sign -> sign != 0);
      case "<" -> compare(operator, left, right, sign -> sign < 0);
      case "<=" -> compare(operator, left, right, sign -> sign <= 0);
      case ">" -> compare(operator, left, right, sign -> sign > 0);
      case ">=" -> compare(operator, left, right, sign -> sign >= 0);
      default -> arithmetic(operator, left.requireNumber(operator), right.requireNumber(operator));
    };
  }

  private static Term compare(String operator, Term left, Term right, IntPredicate test) {
    requireComparable(operator, List.of(left, right));
    Term truth =
        left.type() == REAL || right.type() == REAL
            ? left.combine(right, BOOLEAN, (a, b) -> Real.of(a).compared(Real.of(b), test))
            : left.combine(right, BOOLEAN, (a, b) -> test.test(order(a, b)));
    Term.Distance distance =
        (scope, wanted) ->
            Objects.equals(truth.evaluate(scope), wanted)
                ? 0
                : 1 + difference(left.evaluate(scope), right.evaluate(scope));
    return left.type().isNumber() ? truth.withDistance(distance) : truth;
  }

  /** DuckDB gives all operands of a comparison, BETWEEN or IN one type, which NULL takes too. */
  static void requireComparable(String user, List<Term> operands) {
    Term.SqlType type = Term.commonType(operands);
    for (Term term : operands) {
      if (type.isNumber()) {
        term.requireNumber(user);
      } else {
        term.require(user, type);
      }
    }
  }

  private static double difference(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || a instanceof Unknown || b instanceof Unknown) {
      return Float.MAX_VALUE;
    }
    double difference = Math.abs(Real.of(a).rounded() - Real.of(b).rounded());
    return Double.isFinite(difference) ? difference : Float.MAX_VALUE;
  }

  /** Compares two values. Lists are in lexicographic order, and NULL comes last. */
  static int order(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    } else if (a instanceof Long number) {
      return number.compareTo((Long) b);
    }
    return a instanceof List<?> list
        ? Arrays.compare(list.toArray(), ((List<?>) b).toArray(), Operators::order)
        : ((Boolean) a).compareTo((Boolean) b);
  }

  private static Term arithmetic(String operator, Term left, Term right) {
    return switch (operator) {
      case "+" -> ring(left, right, Math::addExact, BigFraction::add, (a, b) -> a + b);
      case "-" -> ring(left, right, Math::subtractExact, BigFraction::subtract, (a, b) -> a - b);
      case "*" -> ring(left, right, Math::multiplyExact, BigFraction::multiply, (a, b) -> a * b);
      case "/" -> left.combine(right, REAL, (a, b) -> Real.of(a).over(Real.of(b)));
      case "//" -> division(operator, left, right, (a, b) -> b == -1 ? Math.negateExact(a) : a / b);
      case "%" -> division(operator, left, right, (a, b) -> a % b);
      default ->
          left.combine(
              right.require("an exponent", INTEGER), REAL, (a, b) -> Real.of(a).power((Long) b));
    };
  }

  /** A sum, difference or product, which is given for integers, fractions and floating point. */
  private static Term ring(
      Term left,
      Term right,
      LongBinaryOperator whole,
      BinaryOperator<BigFraction> exact,
      DoubleBinaryOperator rounded) {
    return left.type() == REAL || right.type() == REAL
        ? left.combine(right, REAL, (a, b) -> Real.of(a).combine(Real.of(b), exact, rounded))
        : left.combine(right, INTEGER, whole::applyAsLong);
  }

  /** The quotient or the remainder of integers, which is NULL for the divisor zero. */
  private static Term division(String operator, Term left, Term right, LongBinaryOperator op) {
    List.of(left, right).forEach(term -> term.require(operator, INTEGER));
    return left.combine(right, INTEGER, (Long a, Long b) -> b == 0 ? null : op.applyAsLong(a, b));
  }
}
