package egx.driver.input;

import egx.driver.io.Text;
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
 * The exponents of some monomials. Whether x2 is a variable or a square is decided once for all of
 * them.
 */
final class Monomials {
  private static final String INDEX =
      "(?:_?(?<digits>\\d{1,9}+)|_?[{(\\[](?<indices>\\d{1,9}+(?:, ?\\d{1,9}+){0,8})[})\\]])?";
  private static final String POWER =
      "(?:\\s*+(?:\\^|\\*\\*)\\s*+(?:[{(](?<wrapped>[^})]*+)[})]|(?<power>-?[\\d.]++(?:/\\d++)?)))?";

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
   * @param bare whether its digits follow the name with no mark
   */
  private record Factor(Variable variable, boolean bare, @Nullable Long power, int sign) {}

  private final List<Token> texts;
  private final Set<String> declared;
  private final boolean singular;
  private final Pattern factor;
  private final List<List<Factor>> monomials = new ArrayList<>();

  Monomials(List<Token> texts, Set<String> declared, boolean singular) {
    this.texts = texts;
    this.declared = declared;
    this.singular = singular;
    String words =
        declared.stream()
            .filter(name -> name.matches("[A-Za-z]{2,}"))
            .sorted(Comparator.comparingInt(name -> -name.length()))
            .map(name -> name + "|")
            .collect(Collectors.joining());
    factor =
        Pattern.compile(
            "\\G\\s*+(?<mark>[*/])?\\s*+(?<name>" + words + "[A-Za-z])" + INDEX + POWER + "\\s*+");
    texts.forEach(text -> monomials.add(factors(text)));
  }

  private List<Factor> factors(Token monomial) {
    String text = monomial.text();
    if (text.contains("*") && Pattern.compile("[\\w}]\\s++[A-Za-z]").matcher(text).find()) {
      throw new InputException(
          monomial.line(),
          "in "
              + Text.excerpt(text)
              + " a space may be a product or a separator; put commas between monomials");
    }
    Matcher quotient = Pattern.compile("([^/]++)/\\s*+\\(([^/]+)\\)").matcher(text);
    List<Factor> factors = new ArrayList<>();
    boolean whole =
        quotient.matches()
            ? add(quotient.group(1).strip(), 1, monomial.line(), factors)
                && add(quotient.group(2), -1, monomial.line(), factors)
            : add(text, 1, monomial.line(), factors);
    if (!whole) {
      throw new InputException.StrayWord(monomial.line(), text, "a monomial such as x^3*y");
    }
    return factors;
  }

  /** False unless the whole text is factors. In a/bc it is not clear what is below the line. */
  private boolean add(String product, int sign, int line, List<Factor> factors) {
    String text = product.equals("1") || product.startsWith("1/") ? product.substring(1) : product;
    int end = 0;
    boolean below = false;
    for (Matcher next = factor.matcher(text); next.find(); end = next.end()) {
      if ((below && next.group("mark") == null)
          || (end == 0 && next.group("mark") != null && text.length() == product.length())) {
        return false;
      }
      below = "/".equals(next.group("mark"));
      String index = next.group("digits") != null ? next.group("digits") : next.group("indices");
      String power = next.group("wrapped") != null ? next.group("wrapped") : next.group("power");
      factors.add(
          new Factor(
              new Variable(
                  next.group("name"),
                  index == null
                      ? List.of()
                      : Arrays.stream(index.split(", ?")).map(Integer::valueOf).toList()),
              next.group("digits") != null && next.start("digits") == next.end("name"),
              power == null ? null : Rows.entry(power.strip(), line),
              below ? -sign : sign));
      Sizes.check(1, factors.size(), line);
    }
    return end == text.length();
  }

  /** Whether digits right after a letter are its power, as Singular writes them. */
  private boolean isShort() {
    List<Factor> bare = monomials.stream().flatMap(List::stream).filter(Factor::bare).toList();
    if (bare.isEmpty()
        || bare.stream().anyMatch(f -> f.power != null || declared.contains(f.variable.toString()))
        || monomials.stream().anyMatch(Monomials::repeatsALetter)) {
      return false;
    }
    if (singular || bare.stream().allMatch(f -> declared.contains(f.variable.name))) {
      return true;
    }
    Set<String> letters = bare.stream().map(f -> f.variable.name).collect(Collectors.toSet());
    boolean alone =
        monomials.stream()
            .flatMap(List::stream)
            .anyMatch(f -> f.variable.index.isEmpty() && letters.contains(f.variable.name));
    boolean low = bare.stream().anyMatch(f -> f.variable.index.get(0) <= 1);
    boolean stars = texts.stream().anyMatch(text -> text.text().contains("*"));
    if (!low && (alone || monomials.stream().allMatch(factors -> factors.size() <= 1))) {
      return true;
    }
    if (stars || (low && !alone)) {
      return false;
    }
    Variable example = bare.get(0).variable;
    throw new InputException(
        texts.get(0).line(),
        Text.excerpt(example.toString())
            + " may be a power or a variable; write "
            + example.name
            + "^"
            + example.index.get(0)
            + " or "
            + example.name
            + "_"
            + example.index.get(0)
            + ", and the others likewise");
  }

  private static boolean repeatsALetter(List<Factor> factors) {
    return factors.stream().filter(Factor::bare).map(f -> f.variable.name).distinct().count()
        < factors.stream().filter(Factor::bare).count();
  }

  /** One monomial a row, with the variables in alphabetical order. */
  long[][] exponents(List<String> notes) {
    boolean powers = isShort();
    List<Map<Variable, Long>> rows = new ArrayList<>();
    Set<Variable> variables = new TreeSet<>(Variable.ORDER);
    for (int m = 0; m < monomials.size(); m++) {
      Map<Variable, Long> row = new HashMap<>();
      for (Factor f : monomials.get(m)) {
        boolean isPower = powers && f.bare;
        Variable variable = isPower ? new Variable(f.variable.name, List.of()) : f.variable;
        long power = isPower ? f.variable.index.get(0) : Objects.requireNonNullElse(f.power, 1L);
        if (row.put(variable, f.sign * power) != null) {
          throw new InputException(
              texts.get(m).line(),
              Text.excerpt(texts.get(m).text())
                  + " has "
                  + variable
                  + " twice; is a comma missing?");
        }
      }
      rows.add(row);
      variables.addAll(row.keySet());
      Sizes.check(rows.size(), variables.size(), texts.get(m).line());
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
