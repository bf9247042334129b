package egx.driver.input.script;

import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** Follows the integers that a script names, and evaluates their sums, products and powers. */
final class NamedIntegers {
  /** After one of these words, a statement may run many times or never. */
  private static final String CONTROL = "for|while|if|repeat|def|function|proc|lambda|try|->";

  private final Map<String, Literal> literals;
  private final Map<String, Long> values = new HashMap<>();

  /** The first word of {@link #CONTROL} in the script. */
  private @Nullable Token control;

  /** The sum that is being read, and the index of its next token. */
  private TokenList words = new TokenList(List.of());

  private int next;

  NamedIntegers(Map<String, Literal> literals) {
    this.literals = literals;
  }

  /** Refuses the script if a name may have its value from a loop, a branch or a function. */
  void requireNoControl() {
    if (control != null) {
      throw control.notFollowed();
    }
  }

  /** Follows a statement, and returns whether all it does is to name an integer. */
  boolean follow(Statement statement) {
    TokenList all = statement.tokens();
    int word = all.find(text -> text.matches(CONTROL));
    if (word >= 0 && control == null) {
      control = all.token(word);
      values.clear();
    }
    if (control == null
        && statement.target().size() == 1
        && !statement.adds()
        && statement.type().matches("|int|const|let|local")) {
      Long value = sumAt(statement.source(), 0);
      if (value != null && next == words.size()) {
        values.put(statement.name(), value);
        return true;
      }
    }
    int leftSide = all.word(0).equals("intmat") ? 0 : statement.sign();
    for (int i = 0; i < all.size() && !values.isEmpty(); i++) {
      boolean changed =
          all.word(i + 1).matches("[:+]?=")
              || (all.word(i + 1) + all.word(i + 2)).matches("[-*/^]=|\\+\\+");
      // Singular's n-- looks like a comment, so only n is left of it.
      if (changed || all.size() == 1 || i < leftSide) {
        values.remove(all.word(i));
      }
    }
    return false;
  }

  /** Replaces each entry and each exponent that is a sum of known integers by its value. */
  TokenList substitute(TokenList statement) {
    if (values.isEmpty()) {
      return statement;
    }
    List<Token> result = new ArrayList<>();
    for (int i = 0; i < statement.size(); ) {
      String before = statement.word(i - 1);
      Long value = null;
      if (before.equals("^") || before.equals("**")) {
        int end = statement.after(i);
        value =
            sumAt(statement.word(i).equals("{") ? statement.inside(i) : statement.range(i, end), 0);
        value = next == words.size() ? value : null;
        next = end;
      } else if (before.matches("[,({\\[]|:?=")) {
        value = sumAt(statement, i);
        // Julia's [n -1] is a row of two entries.
        boolean isRow = before.equals("[") && statement.word(next).equals("]") && next > i + 1;
        value = !isRow && statement.word(next).matches("[,)}\\]]?") ? value : null;
      }
      Token token = statement.token(i);
      result.add(value == null ? token : new Token(value.toString(), token.line()));
      i = value == null ? i + 1 : next;
    }
    return new TokenList(result);
  }

  /** The value of the sum that starts at an index; null if none does. */
  private @Nullable Long sumAt(TokenList tokens, int start) {
    words = tokens;
    next = start;
    try {
      return sum();
    } catch (ArithmeticException | NumberFormatException e) {
      throw tokens.token(start).refusal("an integer of this line does not fit in 64 bits");
    }
  }

  private @Nullable Long sum() {
    long sum = 0;
    do {
      boolean minus = accept("-|\\+") && words.word(next - 1).equals("-");
      Long term = minus && words.word(next).startsWith("-") ? null : product();
      if (term == null) {
        return null;
      }
      sum = minus ? Math.subtractExact(sum, term) : Math.addExact(sum, term);
      // The -1 of n -1 is one token.
    } while (words.word(next).matches("[-+]|-\\d++"));
    return sum;
  }

  private @Nullable Long product() {
    Long product = power();
    while (product != null && accept("\\*")) {
      Long factor = power();
      product = factor == null ? null : Long.valueOf(Math.multiplyExact(product, factor));
    }
    return product;
  }

  /** Systems differ on -2^2 and on 2^3^2, so neither is read. */
  private @Nullable Long power() {
    boolean signed = words.word(next).startsWith("-");
    Long base = atom();
    if (base == null || !accept("\\^|\\*\\*")) {
      return base;
    }
    Long exponent = atom();
    if (signed || exponent == null || exponent < 0) {
      return null;
    }
    return ArithmeticUtils.pow(base.longValue(), Math.toIntExact(exponent));
  }

  private @Nullable Long atom() {
    if (accept("\\(")) {
      Long inside = sum();
      return accept("\\)") ? inside : null;
    } else if (accept("#")) {
      Literal list = literals.get(words.word(next++));
      return list == null ? null : list.length();
    }
    String word = words.word(next++);
    return word.matches("-?\\d++") ? Long.valueOf(word) : values.get(word);
  }

  private boolean accept(String regex) {
    boolean found = words.word(next).matches(regex);
    next += found ? 1 : 0;
    return found;
  }
}
