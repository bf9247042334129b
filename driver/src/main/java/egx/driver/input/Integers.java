package egx.driver.input;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The integers that a script has named, and the sums, products and powers of them. */
final class Integers {
  /** After one of these, a statement may run many times or never. */
  private static final Pattern CONTROL =
      Pattern.compile("for|while|if|repeat|def|function|proc|lambda|try|->");

  private static final Pattern INTEGER = Pattern.compile("-?\\d++");
  private static final Pattern ASSIGNS = Pattern.compile("[:+]?=");

  private final Map<String, Value> lists;
  private final Map<String, Long> values = new HashMap<>();
  private @Nullable Phrase control;

  /** The sum that is being read, and the place of its next word. */
  private Phrase words = new Phrase(List.of());

  private int next;

  Integers(Map<String, Value> lists) {
    this.lists = lists;
  }

  /** Refuses names whose values may come from a loop, a branch or a function. */
  void requireNoControl() {
    if (control != null) {
      throw control.unknown(0);
    }
  }

  /**
   * The statement, with each entry and exponent that is such a sum as one number; empty if it only
   * names an integer.
   *
   * @param target what it assigns to; empty for nothing
   * @param sign the place of its equals sign; -1 for none
   */
  Phrase follow(Phrase statement, Phrase target, int sign) {
    int word = statement.find(text -> CONTROL.matcher(text).matches());
    if (word >= 0 && control == null) {
      control = statement.from(word);
      values.clear();
    }
    Phrase source = statement.from(sign + 1);
    Long value =
        target.size() != 1
                || statement.at(sign).equals("+=")
                || control != null
                || (sign > 1 && !statement.at(0).matches("int|const|let|local"))
            ? null
            : sumAt(source, 0);
    if (value != null && next == source.size()) {
      values.put(target.at(0), value);
      return new Phrase(List.of());
    }
    for (int place = 0; place < statement.size() && !values.isEmpty(); place++) {
      boolean assigned =
          ASSIGNS.matcher(statement.at(place + 1)).matches()
              || (statement.at(place + 1) + statement.at(place + 2)).matches("[-*/^]=|\\+\\+");
      // Of Singular's n--, only n is left without its comment.
      if (assigned
          || statement.size() == 1
          || (place < sign && !statement.at(0).equals("intmat"))) {
        values.remove(statement.at(place));
      }
    }
    return values.isEmpty() ? statement : folded(statement);
  }

  private Phrase folded(Phrase statement) {
    List<Token> folded = new ArrayList<>();
    for (int place = 0; place < statement.size(); ) {
      String before = statement.at(place - 1);
      Long value = null;
      if (before.equals("^") || before.equals("**")) {
        int end = statement.after(place);
        value =
            sumAt(
                statement.at(place).equals("{")
                    ? statement.inside(place)
                    : statement.range(place, end),
                0);
        value = next == words.size() ? value : null;
        next = end;
      } else if (before.matches("[,({\\[]|:?=")) {
        value = sumAt(statement, place);
        // Julia's [n -1] is a row of two entries.
        boolean row = before.equals("[") && statement.at(next).equals("]") && next > place + 1;
        value = !row && statement.at(next).matches("[,)}\\]]?") ? value : null;
      }
      folded.add(
          value == null
              ? statement.words().get(place)
              : new Token(value.toString(), statement.line(place)));
      place = value == null ? place + 1 : next;
    }
    return new Phrase(folded);
  }

  /** The value of the sum that starts at a place; null if none does. */
  private @Nullable Long sumAt(Phrase phrase, int place) {
    words = phrase;
    next = place;
    try {
      return sum();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InputException(
          phrase.line(place), "an integer of this line does not fit in 64 bits");
    }
  }

  private @Nullable Long sum() {
    Long sum = 0L;
    // The -1 of n -1 is one word.
    for (boolean first = true; first || words.at(next).matches("[-+]|-\\d++"); first = false) {
      boolean minus = accept("-");
      if (!minus) {
        accept("+");
      }
      Long term = minus && words.at(next).startsWith("-") ? null : product();
      if (term == null) {
        return null;
      }
      sum = minus ? Math.subtractExact(sum, term) : Math.addExact(sum, term);
    }
    return sum;
  }

  private @Nullable Long product() {
    Long product = power();
    while (product != null && accept("*")) {
      Long factor = power();
      product = factor == null ? null : Long.valueOf(Math.multiplyExact(product, factor));
    }
    return product;
  }

  /** Systems differ on -2^2 and on 2^3^2, so neither is read. */
  private @Nullable Long power() {
    boolean signed = words.at(next).startsWith("-");
    Long base = atom();
    if (base == null || !(accept("^") || accept("**"))) {
      return base;
    }
    Long exponent = atom();
    if (signed || exponent == null || exponent < 0) {
      return null;
    }
    if (exponent > Long.SIZE && Math.abs(base) != 1 && base != 0) {
      throw new ArithmeticException();
    }
    return BigInteger.valueOf(base).pow(Math.toIntExact(exponent)).longValueExact();
  }

  private @Nullable Long atom() {
    if (accept("(")) {
      Long inside = sum();
      return accept(")") ? inside : null;
    }
    if (accept("#")) {
      Value list = lists.get(words.at(next++));
      return list == null || list.length() < 0 ? null : Long.valueOf(list.length());
    }
    String word = words.at(next++);
    return INTEGER.matcher(word).matches() ? Long.valueOf(word) : values.get(word);
  }

  private boolean accept(String word) {
    boolean found = words.at(next).equals(word);
    next += found ? 1 : 0;
    return found;
  }
}
