package egx.driver.query;

import egx.driver.condition.OwnFunction;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a query call an {@link OwnFunction}, on integers of whichever type its engine has. */
final class OwnCalls {
  private OwnCalls() {}

  /** The statement that names a function in DuckDB, whose driver passes a list only as text. */
  static String macro(OwnFunction function) {
    String call = "egx_own('" + function + " ' || ";
    return function == OwnFunction.BINOMIAL
        ? "CREATE MACRO binomial(n, k) AS " + call + "[n, k]::VARCHAR)::BIGINT"
        : "CREATE MACRO " + function.key() + "(list) AS " + call + "list::VARCHAR)::BOOLEAN";
  }

  static @Nullable Object fromMacro(String call) {
    String[] nameAndList = call.split(" ", 2);
    return call(OwnFunction.valueOf(nameAndList[0]), nameAndList[1]);
  }

  /** Calls a function on a list as DuckDB or Java prints it, such as [1, NULL]. */
  static @Nullable Object call(OwnFunction function, String list) {
    try {
      if (list.startsWith("[") && list.endsWith("]")) {
        String[] words = list.substring(1, list.length() - 1).split(", ", -1);
        Stream<String> elements = list.equals("[]") ? Stream.of() : Stream.of(words);
        return function.apply(elements.<@Nullable Long>map(OwnCalls::integer).toList());
      }
    } catch (ArithmeticException e) {
      throw new UsageException("the query's arithmetic fails: " + e.getMessage());
    } catch (NumberFormatException e) {
      // The complaint below covers it.
    }
    String wanted = function == OwnFunction.BINOMIAL ? "two integers" : "a list of integers";
    throw new UsageException(
        function.key() + " needs " + wanted + " of up to 64 bits, not " + Text.excerpt(list));
  }

  private static @Nullable Long integer(String word) {
    return word.equalsIgnoreCase("null") ? null : Long.valueOf(word);
  }
}
