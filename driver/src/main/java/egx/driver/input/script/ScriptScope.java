package egx.driver.input.script;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.InputException;
import egx.driver.input.format.MonomialFormat;
import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.driver.io.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of a script stand for, at the statement that is being read. */
final class ScriptScope {
  /** The text of a polynomial ring. */
  static final Pattern RING =
      Pattern.compile(
          "(QQ|ZZ|RR|CC|[kK]k?|\\(?ZZ/\\d+\\)?|GF\\(\\d+\\))\\[[A-Za-z\\]'\"][^^*]*"
              + "|(Laurent)?PolynomialRing.*|(graded_)?polynomial_ring.*");

  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*+");

  final Map<String, Literal> literals = new HashMap<>();
  final LiteralReader reader = new LiteralReader(literals, 0);
  final NamedIntegers integers = new NamedIntegers(literals);

  /** Whether the script is for Singular, where x2 may be a power. */
  boolean singular;

  private final Set<String> variables = new HashSet<>();
  private final Set<String> semigroups = new HashSet<>();

  /** The names of values other than literals and variables. */
  private final Set<String> opaque = new HashSet<>();

  /** The line of the first quotient of a ring; 0 if there is none. */
  private int quotientLine;

  static Stream<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group);
  }

  /** Takes each name among the tokens as a variable of a ring. */
  void declareVariables(TokenList tokens) {
    namesIn(tokens.text()).forEach(variables::add);
  }

  /** Follows an assignment of something other than a literal, which may be a quotient. */
  void assignOpaque(String name, TokenList source) {
    int slash = source.findOutside("/");
    String dividend = source.word(slash - 1);
    if (quotientLine == 0 && slash > 0 && (dividend.equals("]") || opaque.contains(dividend))) {
      quotientLine = source.token(slash).line();
    }
    int operator = source.findOutside("[-+*/]");
    if (operator > 0
        && (semigroups.contains(source.word(operator - 1))
            || semigroups.contains(source.word(operator + 1)))) {
      throw source.notFollowed(operator);
    }
    if (source.find(word -> word.matches("var|gens?|Indeterminate|symbols?")) < 0) {
      opaque.add(name);
    }
    if (source.word(0).matches("(Numerical|Affine)Semigroup\\w*") && !name.isEmpty()) {
      semigroups.add(name);
    }
  }

  boolean hasQuotient() {
    return quotientLine > 0;
  }

  /** In a quotient ring, monomials and degrees may generate another semigroup. */
  void requireNoQuotient(int upToLine) {
    if (hasQuotient() && quotientLine <= upToLine) {
      String cause = "egx does not follow the quotient '/', which may change the generators";
      throw new InputException(quotientLine, cause);
    }
  }

  /** Reads monomials, unless a name in them stands for something other than a variable. */
  long[][] exponents(Literal list, EntryDraft entry) {
    requireNoQuotient(list.line());
    Token text = new Token(list.monomials(), list.line());
    Optional<String> assigned = namesIn(text.text()).filter(opaque::contains).findFirst();
    if (assigned.isPresent()) {
      String cause =
          "egx does not follow %s, which is given a value above and may change the generators";
      throw text.refusal(cause + InputException.USE_A_PACKAGE, Text.excerpt(assigned.get()));
    }
    return MonomialFormat.read(text, variables, singular, entry);
  }
}
