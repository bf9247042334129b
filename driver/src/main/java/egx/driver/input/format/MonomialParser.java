package egx.driver.input.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns monomials into vectors of exponents. Whether x2 is a variable or a square is decided once
 * for all of them.
 */
final class MonomialParser {
  private static final String INDEX =
      "(?:_?(?<digits>\\d{1,9}+)|_?[{(\\[](?<indices>\\d{1,9}+(?:, ?\\d{1,9}+){0,8})[})\\]])?";
  private static final String POWER =
      "(?:\\s*+(?:\\^|\\*\\*)\\s*+(?:[{(](?<wrapped>[^})]*+)[})]|(?<power>-?[\\d.]++(?:/\\d++)?)))?";
  private static final Pattern QUOTIENT = Pattern.compile("([^/]++)/\\s*+\\(([^/]+)\\)");
  private static final Pattern BLANK_BETWEEN_FACTORS = Pattern.compile("[\\w}]\\s++[A-Za-z]");

  private record Variable(String name, List<Integer> index) {
    static final Comparator<Variable> ORDER =
        Comparator.comparing(Variable::name)
            .thenComparing(v -> v.index.stream().mapToInt(i -> i).toArray(), Arrays::compare);

    @Override
    public String toString() {
      return name + index.stream().map(String::valueOf).collect(Collectors.joining("_"));
    }
  }

  /**
   * A factor as it is written.
   *
   * @param bare whether digits follow the name with no mark, as in x2
   * @param sign -1 in a denominator, and otherwise 1
   */
  private record Factor(Variable variable, boolean bare, @Nullable Long power, int sign) {}

  private final List<Token> texts;
  private final Set<String> declared;
  private final boolean singular;
  private final Pattern factor;
  private final List<List<Factor>> monomials;

  MonomialParser(List<Token> texts, Set<String> declared, boolean singular) {
    this.texts = texts;
    this.declared = declared;
    this.singular = singular;
    String longNames =
        declared.stream()
            .filter(name -> name.matches("[A-Za-z]{2,}"))
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .map(name -> name + "|")
            .collect(Collectors.joining());
    String name = "(?<name>" + longNames + "[A-Za-z])";
    factor = Pattern.compile("\\G\\s*+(?<mark>[*/])?\\s*+" + name + INDEX + POWER + "\\s*+");
    monomials = texts.stream().map(this::factors).toList();
  }

  private List<Factor> factors(Token monomial) {
    String text = monomial.text();
    if (text.contains("*") && BLANK_BETWEEN_FACTORS.matcher(text).find()) {
      String cause = "in %s a space may be a product or a separator; put commas between monomials";
      throw monomial.refusal(cause, monomial);
    }
    Matcher quotient = QUOTIENT.matcher(text);
    List<Factor> factors = new ArrayList<>();
    boolean whole =
        quotient.matches()
            ? addFactors(quotient.group(1).strip(), 1, monomial.line(), factors)
                && addFactors(quotient.group(2), -1, monomial.line(), factors)
            : addFactors(text, 1, monomial.line(), factors);
    if (!whole) {
      throw new InputException.StrayWord(monomial, "a monomial such as x^3*y");
    }
    return factors;
  }

  /** Returns false unless the whole product is factors. In a/bc the denominator is not clear. */
  private boolean addFactors(String product, int sign, int line, List<Factor> factors) {
    String text = product.equals("1") || product.startsWith("1/") ? product.substring(1) : product;
    int end = 0;
    boolean divides = false;
    for (Matcher next = factor.matcher(text); next.find(); end = next.end()) {
      String mark = next.group("mark");
      if (mark == null ? divides : end == 0 && text.length() == product.length()) {
        return false;
      }
      divides = "/".equals(mark);
      String digits = next.group(next.group("digits") != null ? "digits" : "indices");
      String written = next.group(next.group("wrapped") != null ? "wrapped" : "power");
      List<Integer> index =
          digits == null
              ? List.of()
              : Arrays.stream(digits.split(", ?")).map(Integer::valueOf).toList();
      Long power = written == null ? null : new Token(written.strip(), line).toLong();
      boolean bare = next.start("digits") == next.end("name");
      Variable variable = new Variable(next.group("name"), index);
      factors.add(new Factor(variable, bare, power, divides ? -sign : sign));
      SizeLimit.check(1, factors.size());
    }
    return end == text.length();
  }

  /** Whether digits right after a letter are its power, as Singular writes them. */
  private boolean digitsArePowers() {
    List<Factor> all = monomials.stream().flatMap(List::stream).toList();
    List<Factor> bare = all.stream().filter(Factor::bare).toList();
    if (bare.isEmpty()
        || bare.stream().anyMatch(f -> f.power != null || declared.contains(f.variable.toString()))
        || monomials.stream().anyMatch(MonomialParser::repeatsALetter)) {
      return false;
    } else if (singular || bare.stream().allMatch(f -> declared.contains(f.variable.name))) {
      return true;
    }
    Set<String> letters = bare.stream().map(f -> f.variable.name).collect(Collectors.toSet());
    boolean alsoWithoutDigits =
        all.stream().anyMatch(f -> f.variable.index.isEmpty() && letters.contains(f.variable.name));
    // Nobody writes the powers 0 and 1.
    boolean hasZeroOrOne = bare.stream().anyMatch(f -> f.variable.index.get(0) <= 1);
    if (!hasZeroOrOne && (alsoWithoutDigits || monomials.stream().allMatch(m -> m.size() <= 1))) {
      return true;
    } else if ((hasZeroOrOne && !alsoWithoutDigits)
        || texts.stream().anyMatch(text -> text.text().contains("*"))) {
      return false;
    }
    String cause =
        "'%s%d' may be a power or a variable; write %1$s^%2$d or %1$s_%2$d, and the others"
            + " likewise";
    throw texts.get(0).refusal(cause, bare.get(0).variable.name, bare.get(0).variable.index.get(0));
  }

  private static boolean repeatsALetter(List<Factor> factors) {
    return factors.stream().filter(Factor::bare).map(f -> f.variable.name).distinct().count()
        < factors.stream().filter(Factor::bare).count();
  }

  /** A row for each monomial, with the variables in alphabetical order, which a note names. */
  long[][] exponents(List<String> notes) {
    boolean powers = digitsArePowers();
    List<Map<Variable, Long>> rows = new ArrayList<>();
    Set<Variable> variables = new TreeSet<>(Variable.ORDER);
    for (int m = 0; m < monomials.size(); m++) {
      Token text = texts.get(m);
      Map<Variable, Long> row = new HashMap<>();
      for (Factor f : monomials.get(m)) {
        boolean isPower = powers && f.bare;
        Variable variable = isPower ? new Variable(f.variable.name, List.of()) : f.variable;
        long power = isPower ? f.variable.index.get(0) : Objects.requireNonNullElse(f.power, 1L);
        if (row.put(variable, f.sign * power) != null) {
          throw text.refusal("%s has %s twice; is a comma missing?", text, variable);
        }
      }
      rows.add(row);
      variables.addAll(row.keySet());
      SizeLimit.check(rows.size(), variables.size());
    }
    notes.add(
        (powers ? "digits after a letter are taken as its power, and " : "")
            + "the coordinates are the exponents of "
            + variables.stream().map(Variable::toString).collect(Collectors.joining(", ")));
    return rows.stream()
        .map(row -> variables.stream().mapToLong(v -> row.getOrDefault(v, 0L)).toArray())
        .toArray(long[][]::new);
  }
}
