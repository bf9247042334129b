package egx.driver.input.format;

import egx.driver.io.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list of monomials such as {@code x^4, x^3*y}, bare or as in {@code K[...]}. */
public final class MonomialFormat {
  private static final Pattern POWER_OR_PRODUCT =
      Pattern.compile(
          "[A-Za-z][\\d_{}]*+(\\([\\d,]++\\)|\\[\\d++\\])?\\s*+(\\^|\\*\\s*+[A-Za-z*]|/[A-Za-z(])");

  /** A monomial that is written without ^ and *, such as ab or x1x2. */
  private static final Pattern JUXTAPOSED =
      Pattern.compile("1|(?:[A-Za-z](?:_?\\d++|_\\{[\\d,]++\\}|_?\\([\\d,]++\\))?)++");

  private static final Pattern ASSIGNMENT = Pattern.compile("\\A\\s*+\\w++(\\[\\w\\])?\\s*+:?=");
  private static final Pattern WRAPPER =
      Pattern.compile("\\s*+([\\w/]++\\s*+)?[\\[{(<]((?s:.*))[\\]})>][\\s;.]*+");

  /** The words that only collect their arguments. A short word is the name of a field. */
  private static final String COLLECTORS =
      "(?i)|[a-z]{1,2}|(monomial)?(ideal|(sub)?(ring|algebra))|matrix|list|\\w*MA";

  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z][_\\d]*+");

  /** A column of egx, or a word with a letter twice, which no monomial has. */
  private static final Pattern COLUMN_NAME =
      Pattern.compile("(?i)(co)?dim|reg|depth|name|index|[a-z]*([a-z])[a-z]*\\2[a-z]*+");

  private static final Pattern ROW_OF_NUMBERS =
      Pattern.compile("[^\\p{L}\\d]*+\\d++[^\\p{L}\\d]++\\d\\P{L}*+");

  private MonomialFormat() {}

  /** A text with a row of numbers does not match, since a table's title may hold a power. */
  public static boolean matches(String text) {
    if (text.lines().anyMatch(ROW_OF_NUMBERS.asMatchPredicate())) {
      return false;
    } else if (POWER_OR_PRODUCT.matcher(text).find()) {
      return true;
    }
    Matcher wrapper = WRAPPER.matcher(ASSIGNMENT.matcher(text).replaceFirst(""));
    List<String> parts =
        split(wraps(wrapper) ? wrapper.group(2).replaceAll("^\\[|\\]$", "") : text);
    return parts.stream().allMatch(part -> JUXTAPOSED.matcher(part.strip()).matches())
        && parts.stream().filter(part -> !part.strip().equals("1")).count() > 1;
  }

  /** Whether a line holds several monomials, and no comma joins it to another line. */
  public static boolean isWholeList(String line) {
    return !line.matches(",.*|.*[,*]|.*\".*") && split(line).size() > 1 && matches(line);
  }

  public static long[][] read(String text, EntryDraft entry) {
    if (isHeading(text.strip(), entry)) {
      String cause =
          "%s may be a heading with no generators below it; if monomials are meant, put them in"
              + " braces";
      throw entry.refusal(cause, Text.excerpt(text));
    }
    List<String> lists =
        Arrays.stream(text.replaceAll("\\s*+,\\s*+", ",").split("[;\\n]"))
            .filter(list -> !list.isBlank() && !isTitle(list, text))
            .toList();
    if (lists.size() > 1
        && lists.stream().allMatch(Tokenizer.CODE::isClosed)
        && lists.stream().anyMatch(list -> split(list).size() > 1)) {
      throw entry.refusal(Ambiguity.ONE_OR_SEVERAL);
    }
    if (GraphFormat.matches(text.lines())) {
      entry.notes.add(GraphFormat.TAKEN_AS_MONOMIALS);
    }
    return read(new Token(text, entry.line), Set.of(), false, entry);
  }

  /**
   * Reads a text that is known to be a list of monomials.
   *
   * @param declared the variables of the rings that a script has declared
   * @param singular whether the text is for Singular, where x2 may be a power
   */
  public static long[][] read(
      Token list, Set<String> declared, boolean singular, EntryDraft entry) {
    List<Token> monomials = new ArrayList<>();
    int line = list.line();
    for (String row : unwrapped(list).lines().toList()) {
      if (monomials.isEmpty() && isTitle(row, list.text())) {
        entry.skipTitle(new Token(row, line), "title");
      } else {
        for (String part : split(row)) {
          monomials.add(new Token(part.replace("\"", "").strip(), line));
          SizeLimit.check(monomials.size(), 1);
        }
      }
      line++;
    }
    return new MonomialParser(monomials, declared, singular).exponents(entry.notes);
  }

  /**
   * Whether a file holds only bare names that may head a table: it is a CSV, or a name is that of a
   * column, or no two names have a variable in common.
   */
  private static boolean isHeading(String text, EntryDraft entry) {
    String row = text.substring(text.lastIndexOf('\n') + 1);
    if (!row.matches("[\\w\\s,;]++")
        || text.lines().filter(line -> !isTitle(line, text)).count() > 1
        || text.equals(entry.fileName.strip())) {
      return false;
    }
    List<String> variables = VARIABLE.matcher(row).results().map(MatchResult::group).toList();
    return entry.hasEnding("[ct]sv")
        || split(row).stream().anyMatch(part -> COLUMN_NAME.matcher(part.strip()).matches())
        || (variables.stream().distinct().count() == variables.size()
            && row.matches("\\D*+|.*[_a-zA-Z][01]\\b.*|.*_.*"));
  }

  private static boolean isTitle(String row, String text) {
    return row.matches("(?s)(?=[^*^]*+$).*[A-Za-z]{4}.*")
        && text.strip().contains("\n")
        && (POWER_OR_PRODUCT.matcher(text).find()
            ? !row.contains(",") || row.matches(".*\\w \\w.*")
            : row.contains(" ") && !row.contains(","));
  }

  /** The text inside an assignment and its brackets, on the same lines. */
  private static String unwrapped(Token list) {
    String body =
        ASSIGNMENT.matcher(list.text()).replaceFirst(name -> name.group().replaceAll("[^\\n]", ""));
    for (int depth = 0; depth < 4; depth++) {
      Matcher wrapper = WRAPPER.matcher(body);
      if (!wraps(wrapper) || wrapper.group(2).matches("\\d+")) {
        break;
      }
      String word = Objects.requireNonNullElse(wrapper.group(1), "").strip();
      if (!word.matches(COLLECTORS)
          && (body.charAt(wrapper.start(2) - 1) != '[' || word.length() > 6)) {
        throw new Token(word, list.line()).notFollowed();
      }
      body = body.substring(0, wrapper.start(2)).replaceAll("[^\\n]", "") + wrapper.group(2);
    }
    return body;
  }

  /** Whether the first bracket and the last one are partners. */
  private static boolean wraps(Matcher wrapper) {
    return wrapper.matches()
        && Tokenizer.CODE.findOutside(")]}", wrapper.group(2) + ")", 0)
            == wrapper.group(2).length();
  }

  /** Cuts a list into its monomials. The comma of an index, as in x_(1,2), separates nothing. */
  private static List<String> split(String text) {
    return Arrays.stream(text.split("[;\\t\\n]|,(?![\\d, ]{1,40}[)}\\]])", -1))
        .filter(part -> !part.isBlank())
        .toList();
  }
}
