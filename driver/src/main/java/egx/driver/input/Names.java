package egx.driver.input;

import egx.driver.io.Text;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a script has named, other than its literals. */
final class Names {
  static final Pattern RING =
      Pattern.compile(
          "(QQ|ZZ|RR|CC|[kK]k?|\\(?ZZ/\\d+\\)?|GF\\(\\d+\\))\\[[A-Za-z\\]'\"][^^*]*|(Laurent)?PolynomialRing.*|(graded_)?polynomial_ring.*");
  static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*+");

  /** The variables of its rings. */
  final Set<String> variables = new HashSet<>();

  /** The names of values that egx has not followed, and of rings and semigroups. */
  private final Set<String> unknown = new HashSet<>();

  private final Set<String> semigroups = new HashSet<>();

  /** The line of the first quotient of a ring; 0 if there is none. */
  private int quotient;

  void declare(Phrase words) {
    WORD.matcher(words.text()).results().forEach(word -> variables.add(word.group()));
  }

  /** Notes what a statement does besides building a literal. */
  void note(String target, Phrase source) {
    int slash = source.findOutside("/"::equals);
    if (quotient == 0
        && slash > 0
        && (source.at(slash - 1).equals("]") || unknown.contains(source.at(slash - 1)))) {
      quotient = source.line(slash);
    }
    int operator = source.findOutside(word -> word.matches("[-+*/]"));
    if (operator > 0
        && (semigroups.contains(source.at(operator - 1))
            || semigroups.contains(source.at(operator + 1)))) {
      throw source.unknown(operator);
    }
    if (source.find(word -> word.matches("var|gens?|Indeterminate|symbols?")) < 0) {
      unknown.add(target);
    }
    if (source.at(0).matches("(Numerical|Affine)Semigroup\\w*") && !target.isEmpty()) {
      semigroups.add(target);
    }
  }

  boolean hasQuotient() {
    return quotient > 0;
  }

  /** Generators that are monomials or degrees of a ring are other ones in its quotient. */
  void requireNoQuotient(int upToLine) {
    if (quotient > 0 && quotient <= upToLine) {
      throw new InputException(
          quotient, "egx does not follow the quotient '/', which may change the generators");
    }
  }

  /** Refuses monomials in which a name stands for something else. */
  void check(Value monomials) {
    requireNoQuotient(monomials.line());
    WORD.matcher(monomials.monomials())
        .results()
        .map(MatchResult::group)
        .filter(unknown::contains)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  monomials.line(),
                  "egx does not follow "
                      + Text.excerpt(name)
                      + ", which is given a value above and may change the generators"
                      + Phrase.WAY_OUT);
            });
  }
}
