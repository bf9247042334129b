package egx.driver.input;

import egx.driver.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Monomials such as {@code x^4, x^3*y}, bare or as in {@code K[...]}. */
final class MonomialFormat {
  private static final Pattern SIGN =
      Pattern.compile("[A-Za-z][\\d_{}]*\\s*(\\^|\\*\\s*[A-Za-z*])");
  private static final Pattern WRAPPER =
      Pattern.compile(
          "\\A\\s*(\\w+(\\[\\w\\])?\\s*:?=)?\\s*(\\w+\\s*)?[\\[{(<]((?s:.*))[\\]})>][\\s;.]*\\z");
  private static final Pattern FACTOR =
      Pattern.compile(
          "\\G\\s*\\*?\\s*([A-Za-z])(?:_?(\\d{1,9})|_[{(](\\d{1,9})[})])?(?:\\s*(?:\\^|\\*\\*)\\s*(?:[{(]([^})]*)[})]|([-\\d./]+)))?\\s*");

  private record Variable(String letter, int index) {
    @Override
    public String toString() {
      return index < 0 ? letter : letter + index;
    }
  }

  private MonomialFormat() {}

  /** A title may hold an N^2, so no line may be numbers alone. */
  static boolean matches(String text) {
    return SIGN.matcher(text).find()
        && text.lines().noneMatch(line -> line.matches("[^A-Za-z]*\\d[^A-Za-z\\d]+\\d[^A-Za-z]*"));
  }

  static long[][] read(String text, int firstLine, List<String> notes) {
    Matcher wrapper = WRAPPER.matcher(text);
    String body =
        wrapper.matches()
            ? text.substring(0, wrapper.start(4)).replaceAll("[^\\n]", "") + wrapper.group(4)
            : text;
    List<Map<Variable, Long>> monomials = new ArrayList<>();
    Set<Variable> variables =
        new TreeSet<>(Comparator.comparing(Variable::letter).thenComparingInt(Variable::index));
    int line = firstLine;
    for (String row : body.lines().toList()) {
      if (monomials.isEmpty() && row.matches("[^^*]*[A-Za-z]{4}[^^*]*")) {
        notes.add("line " + line + " is taken as a title");
      } else {
        for (String part : row.split("[,;\\t]", -1)) {
          if (!part.isBlank()) {
            monomials.add(monomial(part.replace("\"", ""), line));
            variables.addAll(monomials.get(monomials.size() - 1).keySet());
          }
        }
      }
      line++;
    }
    notes.add(
        "the coordinates are the exponents of "
            + variables.stream().map(Variable::toString).collect(Collectors.joining(", ")));
    return monomials.stream()
        .map(monomial -> variables.stream().mapToLong(v -> monomial.getOrDefault(v, 0L)).toArray())
        .toArray(long[][]::new);
  }

  private static Map<Variable, Long> monomial(String text, int line) {
    if (text.strip().matches(".*[\\w}]\\s+[A-Za-z].*") && text.contains("*")) {
      throw new InputException(
          line,
          "in "
              + Text.excerpt(text)
              + " a space may be a product or a separator; put commas between monomials");
    }
    Map<Variable, Long> exponents = new HashMap<>();
    int end = 0;
    for (Matcher factor = FACTOR.matcher(text); factor.find(); end = factor.end()) {
      String index = factor.group(2) != null ? factor.group(2) : factor.group(3);
      String power = factor.group(4) != null ? factor.group(4) : factor.group(5);
      Variable variable =
          new Variable(factor.group(1), index == null ? -1 : Integer.parseInt(index));
      if (exponents.put(variable, power == null ? 1 : Rows.entry(power.strip(), line)) != null) {
        throw new InputException(
            line, Text.excerpt(text) + " has " + variable + " twice; is a comma missing?");
      }
    }
    if (end < text.length() && !text.strip().equals("1")) {
      throw new InputException(line, Text.excerpt(text) + " is not a monomial such as x^3*y");
    }
    return exponents;
  }
}
