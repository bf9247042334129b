package egx.driver.input.script;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.ListFormat;
import egx.driver.input.format.MatrixBuilder;
import egx.driver.input.format.MonomialFormat;
import egx.driver.input.format.Orientation;
import egx.driver.input.format.SizeLimit;
import egx.driver.input.format.Token;
import egx.driver.input.format.Tokenizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what is copied from a screen: matrices as Macaulay2, Sage or R print them, and the prompts
 * around them. What was typed at the prompts goes to the {@link ScriptReader}.
 */
public final class TranscriptReader {
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?m)^\\h*+(i\\d+ ?:|sage:|julia>|gap>|polytope ?>|>>>|\\.{4}:|In ?\\[\\d+\\]:"
              + "|>(?= +[A-Za-z]))");

  /** The prompts of GAP, Python and Singular within a statement. */
  private static final Pattern CONTINUATION = Pattern.compile("\\h*+(>|\\.{3}(?!\\.)|\\.(?= ))");

  private static final String NAME = "\\h*+(?:\\w++\\h*+=|Out ?\\[\\d+\\]:)?\\h*+";
  private static final Pattern ROW_IN_BARS =
      Pattern.compile(NAME + "(?:\\{[-\\d, ]++\\}\\h*+)?(\\|)?([-\\d\\h]++)(\\|)?\\h*+");
  private static final Pattern ROW_IN_BRACKETS =
      Pattern.compile(NAME + "(\\[)([-\\d\\h]++)(\\])\\h*+");
  private static final Pattern ROW_OF_R =
      Pattern.compile("\\h*+\\[(\\d{1,9}),](\\h++-?\\d[^\\[\\],]*+)");
  private static final String MACAULAY2_OUTPUT = "\\h*+o\\d+ ?[:=].*";

  /** Output of Macaulay2 on one line: a nested list, or a row of short monomials. */
  private static final Pattern ONE_LINE_OUTPUT =
      Pattern.compile(
          "(?m)^\\h*+o\\d+ = (?:(\\{\\{[-\\d,{} ]++)|\\|((?: ++[a-zA-Z]\\w*+)++) ++\\|)\\h*+$");

  /** A printed matrix. If it is too wide for the screen, its rows go on in later lines. */
  private static final class PrintedMatrix {
    final List<List<Token>> rows = new ArrayList<>();
    Orientation orientation = Orientation.COLUMNS;
    int continuedRows;

    /** The number of rows whose closing bar has not come yet. */
    int openRows;
  }

  private final EntryDraft entry;
  private final List<PrintedMatrix> matrices = new ArrayList<>();

  /** The text with only what was typed at a prompt. */
  private final StringBuilder typed = new StringBuilder();

  /** The matrix that the line above belongs to. */
  private @Nullable PrintedMatrix current;

  /** The first line that was typed after the last matrix. */
  private @Nullable Token typedLater;

  private TranscriptReader(EntryDraft entry) {
    this.entry = entry;
  }

  public static boolean hasPrompt(String text) {
    return PROMPT.matcher(text).find()
        || (ONE_LINE_OUTPUT.matcher(text).find()
            && text.lines().anyMatch(line -> line.matches("\\h*o\\d+ : .*")));
  }

  /** Whether a text has prompts or printed rows. A single printed row may be refused. */
  public static boolean matches(String text, EntryDraft entry) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).limit(1000).toList();
    long bracketed =
        lines.stream().map(ROW_IN_BRACKETS::matcher).filter(TranscriptReader::isRow).count();
    if (bracketed == 1 && lines.size() == 1 && entry.isUnoriented()) {
      throw entry.refusal(
          "one printed row may be a matrix (add --columns) or a monomial curve (write it in braces,"
              + " with commas)");
    }
    return hasPrompt(text)
        || (bracketed > 1 && !text.matches("(?s).*\\[\\s*+\\[.*"))
        || lines.stream().anyMatch(ROW_OF_R.asMatchPredicate())
        || lines.stream().anyMatch(line -> isRow(ROW_IN_BARS.matcher(line)));
  }

  /** A single number between bars is a row of a table, not of a printed matrix. */
  private static boolean isRow(Matcher line) {
    return line.matches() && line.group(1) != null && line.group(2).strip().contains(" ");
  }

  /** A typed call says most. Failing that, a printed matrix is what the user has seen. */
  public static List<EntryDraft> read(String text, EntryDraft entry) {
    TranscriptReader reader = new TranscriptReader(entry);
    reader.scan(text.lines().toList());
    String typed = reader.typed.toString();
    List<MatchResult> outputs = ONE_LINE_OUTPUT.matcher(text).results().toList();
    boolean isOneOutput = outputs.size() == 1 && typed.strip().lines().count() <= 1;
    if (ScriptDetector.hasCall(typed) || (reader.matrices.isEmpty() && !isOneOutput)) {
      return ScriptReader.read(typed, entry);
    } else if (!reader.matrices.isEmpty()) {
      return List.of(entry.withPoints(reader.onlyMatrix()));
    } else if (outputs.get(0).group(1) != null) {
      return List.of(entry.withPoints(ListFormat.read(outputs.get(0).group(1), entry)));
    }
    Token monomials = new Token(outputs.get(0).group(2).strip().replaceAll(" +", ","), entry.line);
    return List.of(entry.withPoints(MonomialFormat.read(monomials, Set.of(), true, entry)));
  }

  /** Sorts the lines into what was typed, the rows of matrices, and other output. */
  private void scan(List<String> lines) {
    int depth = 0;
    boolean isTyped = false;
    for (int i = 0; i < lines.size(); i++) {
      Token line = new Token(lines.get(i), entry.line + i);
      Matcher prompt = PROMPT.matcher(line.text());
      boolean prompted =
          prompt.lookingAt() || (isTyped && prompt.usePattern(CONTINUATION).lookingAt());
      isTyped = prompted || depth > 0;
      if (isTyped) {
        String input = line.text().substring(prompted ? prompt.end() : 0);
        depth = Math.max(0, depth + Tokenizer.CODE.depth(input));
        typed.append(input);
        typedLater =
            typedLater == null && !input.isBlank() ? new Token(input, line.line()) : typedLater;
        current = null;
      } else if (line.text().isBlank()) {
        current = current != null && current.openRows > 0 ? current : null;
      } else {
        current = addRow(line);
        if (current == null && typed.toString().isBlank()) {
          skip(line, i + 1 < lines.size() ? lines.get(i + 1) : "");
        }
      }
      typed.append('\n');
    }
  }

  /** Adds a line to its matrix, and returns that matrix; null if the line is no row. */
  private @Nullable PrintedMatrix addRow(Token line) {
    String text = line.text();
    Matcher ofR = ROW_OF_R.matcher(text);
    if (ofR.matches()) {
      return addRowOfR(
          Integer.parseInt(ofR.group(1)), Tokenizer.DATA.tokens(ofR.group(2), line.line()));
    } else if (text.matches("(\\h*+\\[,\\d++])++\\h*+")) {
      // A matrix that is too wide for R's screen goes on below the numbers of its next columns.
      return text.contains("[,1]") ? new PrintedMatrix() : current;
    }
    Matcher row =
        (text.contains("[") && !text.contains("|") ? ROW_IN_BRACKETS : ROW_IN_BARS).matcher(text);
    if (!row.matches() || row.group(2).isBlank()) {
      return null;
    }
    List<Token> entries = Tokenizer.DATA.tokens(row.group(2), line.line());
    PrintedMatrix matrix = current;
    if (row.group(1) != null) {
      if (matrix == null || text.contains("=")) {
        matrix = new PrintedMatrix();
        matrices.add(matrix);
      }
      SizeLimit.check(matrix.rows.size(), entries.size());
      matrix.rows.add(entries);
      matrix.openRows += row.group(3) == null ? 1 : 0;
    } else if (matrix != null && matrix.openRows > 0) {
      matrix.rows.get(matrix.continuedRows++ % matrix.rows.size()).addAll(entries);
      matrix.openRows -= row.group(3) == null ? 0 : 1;
    } else {
      return null;
    }
    typedLater = null;
    return matrix;
  }

  /** R numbers its rows, and its users put points in rows as often as in columns. */
  private PrintedMatrix addRowOfR(int number, List<Token> entries) {
    PrintedMatrix matrix = current == null ? new PrintedMatrix() : current;
    if (matrix.rows.isEmpty()) {
      matrix.orientation = Orientation.BY_FORMAT;
      matrices.add(matrix);
    }
    if (number >= 1 && number <= matrix.rows.size()) {
      matrix.rows.get(number - 1).addAll(entries);
    } else {
      matrix.rows.add(entries);
    }
    typedLater = null;
    return matrix;
  }

  /** Skips a title or the type of an output, whose exponents Macaulay2 writes one line higher. */
  private void skip(Token line, String nextLine) {
    if ((line.text().matches("[\\d\\s]+") ? nextLine : line.text()).matches(MACAULAY2_OUTPUT)) {
      return;
    } else if (!matrices.isEmpty() || !line.text().matches("\\s*+\\p{L}[^|\\[]*")) {
      throw line.refusal("%s is not a row of the printed matrix", line);
    }
    entry.skipTitle(line, "title");
  }

  /** The points of the printed matrix, which may be printed several times. */
  private long[][] onlyMatrix() {
    if (typedLater != null) {
      throw typedLater.refusal("%s follows the printed matrix, and may change it", typedLater);
    }
    long[][] points = points(matrices.get(0));
    for (PrintedMatrix other : matrices) {
      String cause = "a second matrix is printed; keep only the one with the generators";
      other.rows.get(0).get(0).require(Arrays.deepEquals(points, points(other)), cause);
    }
    if (entry.isUnoriented()) {
      entry.notes.add(
          "the columns of the printed matrix are taken as the generators; --rows takes its rows");
    }
    return points;
  }

  private long[][] points(PrintedMatrix matrix) {
    if (matrix.openRows > 0) {
      throw matrix.rows.get(0).get(0).refusal("a row of the printed matrix has no closing bar");
    }
    return MatrixBuilder.fromRows(matrix.rows).points(entry.orientation.orElse(matrix.orientation));
  }
}
