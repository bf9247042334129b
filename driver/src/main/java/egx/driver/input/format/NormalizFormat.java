package egx.driver.input.format;

import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a monoid or a polytope from a file of Normaliz, in its present or its older form. */
public final class NormalizFormat {
  private static final String NORMAL_TYPES = "cone|cone_and_lattice|integral_closure|normalization";

  /** The keywords that leave the monoid as it is. The goals start with a capital. */
  private static final String HARMLESS =
      "[A-Z]\\w*|total_degree|gb_weight|gb_degree_bound|gb_min_degree|expansion_degree"
          + "|nr_coeff_quasipol|face_codim_bound|decimal_digits|block_size_hollow_tri";

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?m)^\\h*+(amb_space\\b|(monoid|polytope|" + NORMAL_TYPES + ")\\h*+\\d*+\\h*+$)");

  /** In the oldest files, a last digit gives the type by its index in {@link #TYPES_BY_DIGIT}. */
  private static final Pattern OLDEST_FORM =
      Pattern.compile(
          "\\s*+\\d++\\h*+\\n\\s*+\\d++\\h*+\\n\\s*+-?\\d++\\h++-?\\d[-\\d\\s]*\\n\\h*+[012]\\s*+");

  private static final List<String> TYPES_BY_DIGIT =
      List.of("integral_closure", "normalization", "polytope");
  private static final Pattern SECTION =
      Pattern.compile("(?!(auto|transpose|sparse|unit_vector|unit_matrix)$)\\p{L}.*");
  private static final Pattern POLYNOMIAL = Pattern.compile("\\bpolynomial\\b[^;]*;");
  private static final Pattern SPARSE_ENTRY =
      Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9}))?:(.+)");

  /** A keyword with the numbers that belong to it. */
  private record Section(Token type, List<Token> data) {}

  private NormalizFormat() {}

  /** The word monoid alone is no sign of Normaliz, since a table may have that title. */
  public static boolean matches(String text) {
    return KEYWORD
            .matcher(text)
            .results()
            .anyMatch(word -> !"monoid".equals(word.group(2)) || text.matches("(?s)\\s*+\\d.*"))
        || OLDEST_FORM.matcher(text).matches();
  }

  public static long[][] read(String text, EntryDraft entry) {
    String rest = POLYNOMIAL.matcher(text).replaceAll(p -> p.group().replaceAll("[^\\n]", ""));
    List<Token> tokens = Tokenizer.DATA.tokens(rest, entry.line);
    boolean older = Token.isNumber(tokens.get(0).text());
    Section space = null;
    Section points = null;
    for (Section section : sections(tokens, older)) {
      Token type = section.type;
      if (type.matches(NORMAL_TYPES)) {
        throw type.refusal(
            "Normaliz's %s means the normal monoid, which may have more generators than these;"
                + " write monoid to mean the generators as listed, or give Normaliz's Hilbert"
                + " basis",
            type.text());
      } else if (type.is("amb_space") && space == null) {
        space = section;
      } else if (type.matches("monoid|polytope") && points == null) {
        points = section;
      } else if (type.is("grading")) {
        entry.notes.add(
            "the grading is passed over: egx gives each minimal generator degree 1 if it can");
      } else if (!type.matches(HARMLESS)) {
        String cause =
            "egx reads one Normaliz type, monoid or polytope, and %s may change its meaning";
        throw type.refusal(cause, type);
      } else if (type.matches("[A-Z].*") && !section.data.isEmpty()) {
        Token number = section.data.get(0);
        throw number.refusal("%s belongs to %s, which takes no numbers", number, type);
      }
    }
    if (points == null
        || points.data.size() < (older ? 2 : 1)
        || (!older && (space == null || space.data.size() != 1))) {
      throw entry.refusal(
          "a Normaliz file needs amb_space D, then monoid N or polytope N, and the rows");
    }
    entry.polytope |= points.type.is("polytope");
    if (!older && space != null) {
      return matrix(points, space.data.get(0), entry);
    }
    long rows = points.data.get(0).toLong();
    long columns = points.data.get(1).toLong();
    List<Token> entries = points.data.subList(2, points.data.size());
    return MatrixBuilder.fromEntries(entries, rows, columns, points.type.line())
        .points(entry.orientation.orElse(Orientation.ROWS));
  }

  /** A keyword comes before its numbers, but in the older form after them. */
  private static List<Section> sections(List<Token> tokens, boolean older) {
    Token last = tokens.get(tokens.size() - 1);
    if (older && last.matches("[012]")) {
      tokens.set(
          tokens.size() - 1, new Token(TYPES_BY_DIGIT.get((int) last.toLong()), last.line()));
    }
    List<Section> sections = new ArrayList<>();
    List<Token> numbers = new ArrayList<>();
    for (Token token : tokens) {
      if (SECTION.matcher(token.text()).matches() || (sections.isEmpty() && !older)) {
        List<Token> after = new ArrayList<>();
        sections.add(new Section(token, older ? numbers : after));
        numbers = after;
      } else {
        numbers.add(token);
      }
    }
    if (older && !numbers.isEmpty()) {
      throw numbers.get(0).refusal("this matrix has no type after it");
    }
    return sections;
  }

  private static long[][] matrix(Section section, Token space, EntryDraft entry) {
    Token type = section.type;
    boolean transposed = section.data.removeIf(token -> token.is("transpose"));
    boolean sparse = section.data.removeIf(token -> token.is("sparse"));
    TokenList data = new TokenList(section.data);
    Orientation chosen =
        entry.orientation.orElse(transposed ? Orientation.COLUMNS : Orientation.ROWS);
    type.require(data.size() > 0, "the number of rows is missing");
    if (data.word(0).equals("[")) {
      EntryDraft list = entry.siblingAt(data.line());
      list.orientation = chosen;
      return ListFormat.read(data.spacedText(), list);
    }
    long d = space.toLong() - (type.is("polytope") ? 1 : 0);
    if (data.size() == 1 && data.word(0).equals("unit_matrix") && d > 0) {
      SizeLimit.check(d, d);
      return Vectors.identity((int) d);
    }
    long rows = transposed ? d : data.token(0).toLong();
    long columns = transposed ? data.token(0).toLong() : d;
    SizeLimit.check(rows, columns);
    List<Token> entries =
        sparse
            ? denseEntries(data.from(1).spacedText(), (int) Math.max(1, columns), type)
            : data.from(1).tokens();
    return MatrixBuilder.fromEntries(entries, rows, columns, type.line()).points(chosen);
  }

  /** Fills in the zeros of sparse rows, which have entries such as 2:5 or 1..3:1. */
  private static List<Token> denseEntries(String sparse, int columns, Token type) {
    type.require(sparse.endsWith(";"), "each sparse row must end with a semicolon");
    List<Token> entries = new ArrayList<>();
    for (String row : sparse.substring(0, sparse.length() - 1).split(";", -1)) {
      SizeLimit.check(entries.size() / columns, columns);
      Token[] cells = new Token[columns];
      Arrays.fill(cells, new Token("0", type.line()));
      for (Token cell :
          Tokenizer.DATA.tokens(row.replaceAll(" ?(:|\\.\\.) ?", "$1"), type.line())) {
        Matcher parts = SPARSE_ENTRY.matcher(cell.text());
        int first = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        int last = first > 0 && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : first;
        String cause = "%s is not COLUMN:VALUE with a column from 1 to %d";
        cell.require(1 <= first && first <= last && last <= columns, cause, cell, columns);
        Arrays.fill(cells, first - 1, last, new Token(parts.group(3), type.line()));
      }
      entries.addAll(Arrays.asList(cells));
    }
    return entries;
  }
}
