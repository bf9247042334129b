package egx.driver.input;

import egx.driver.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An input file of Normaliz with the type monoid. */
final class NormalizFormat {
  private static final Set<String> NORMAL_TYPES =
      Set.of("cone", "cone_and_lattice", "polytope", "integral_closure", "normalization");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?m)^\\h*(amb_space\\b|(cone|cone_and_lattice|polytope|integral_closure|normalization)\\h*\\d*\\h*$)");

  private NormalizFormat() {}

  static boolean matches(String text) {
    return KEYWORD.matcher(text).find();
  }

  static long[][] read(String text, int line, Orientation orientation) {
    List<Token> tokens = Token.split(text, line);
    int space = -1;
    int monoid = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (NORMAL_TYPES.contains(token.text())) {
        throw new InputException(
            token.line(),
            "Normaliz's "
                + token.text()
                + " means the normal monoid, which may have more generators than these; write"
                + " monoid to mean the generators as listed");
      }
      space = token.is("amb_space") ? i : space;
      monoid = token.is("monoid") && monoid < 0 ? i : monoid;
    }
    if (space < 0 || monoid < space + 2 || monoid + 2 >= tokens.size()) {
      throw new InputException(
          line, "a Normaliz file needs amb_space D, then monoid N and the generators");
    }
    boolean transposed = tokens.get(monoid + 1).is("transpose");
    int at = monoid + (transposed ? 2 : 1);
    Orientation chosen = orientation.orElse(transposed ? Orientation.COLUMNS : Orientation.ROWS);
    int end = at;
    while (end < tokens.size() && !Character.isLetter(tokens.get(end).text().charAt(0))) {
      end++;
    }
    for (Token later : tokens.subList(end, tokens.size())) {
      // Computation goals start with a capital, and a grading does not change the monoid.
      if (later.text().matches("[a-z]\\w*") && !later.text().matches("grading|total_degree")) {
        throw new InputException(
            later.line(),
            "egx reads one Normaliz type, monoid, but "
                + Text.excerpt(later.text())
                + " follows it");
      }
    }
    if (tokens.get(at).is("[")) {
      String list =
          tokens.subList(at, end).stream().map(Token::text).collect(Collectors.joining(" "));
      return ListFormat.read(list, tokens.get(at).line(), chosen, new ArrayList<>());
    }
    long count = tokens.get(at).value();
    long d = tokens.get(space + 1).value();
    return Rows.of(
            tokens.subList(at + 1, end),
            transposed ? d : count,
            transposed ? count : d,
            tokens.get(at).line())
        .generators(chosen, line);
  }
}
