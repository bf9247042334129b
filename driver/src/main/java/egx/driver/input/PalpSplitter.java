package egx.driver.input;

import egx.driver.input.format.CddFormat;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.PalpFormat;
import egx.driver.io.Text;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a list of PALP into its matrices. Words between them are passed over with a note. */
final class PalpSplitter {
  private static final Pattern NUMBERS = Pattern.compile("\\h*+[-+]?\\d");

  /** Whether a text is a list of PALP. */
  enum Match {
    NO,
    DOUBTFUL,
    YES
  }

  private PalpSplitter() {}

  /**
   * Without PALP's own words, a single matrix is that of 4ti2 or a table. A list is then known by
   * sizes that fit the lines below them.
   */
  static Match match(String head, boolean polytopes) {
    List<String> lines = head.lines().filter(line -> NUMBERS.matcher(line).lookingAt()).toList();
    if (lines.stream().anyMatch(line -> PalpFormat.Header.parse(line).isCertain())) {
      return Match.YES;
    }
    int second = CddFormat.matches(head) ? -1 : nextHeader(lines, 0);
    if (second == lines.size() && lines.get(0).chars().anyMatch(Character::isLetter)) {
      return polytopes ? Match.YES : Match.DOUBTFUL;
    } else if (second < 0 || second >= lines.size() || !PalpFormat.isHeader(lines.get(second))) {
      return Match.NO;
    }
    // In two columns a size looks like a point, so the second matrix must be whole.
    int third = nextHeader(lines, second);
    boolean whole = third > 0 && third <= lines.size();
    if (polytopes && (whole || width(lines.get(1)) > 2)) {
      return Match.YES;
    }
    boolean doubtful =
        polytopes ? third > 0 : whole && (third == lines.size() || nextHeader(lines, third) > 0);
    return doubtful ? Match.DOUBTFUL : Match.NO;
  }

  /** The index after the matrix whose header is at the given index; -1 if no header is there. */
  private static int nextHeader(List<String> lines, int index) {
    PalpFormat.Header size =
        PalpFormat.Header.parse(index + 1 < lines.size() ? lines.get(index) : "");
    boolean fits = size.isPlausible() && width(lines.get(index + 1)) == size.columns();
    return fits ? index + 1 + size.rows() : -1;
  }

  private static int width(String line) {
    return line.strip().split("\\s+").length;
  }

  static void split(Stream<Chunk> linesWithContent, boolean polytopes, Consumer<EntryDraft> sink) {
    EntryDraft entry = new EntryDraft(0, "", EntryDraft.Format.PALP);
    StringBuilder matrix = new StringBuilder();
    int lastLine = 0;
    int rowsLeft = 0;
    boolean afterWords = false;
    for (Iterator<Chunk> lines = linesWithContent.iterator(); lines.hasNext(); ) {
      Chunk next = lines.next();
      if (rowsLeft <= 0 && !NUMBERS.matcher(next.plain()).lookingAt()) {
        if (!afterWords) {
          String note = "the words from line %d on are passed over: %s";
          entry.notes.add(Text.format(note, next.line(), Text.excerpt(next.plain())));
        }
        afterWords = true;
        continue;
      }
      PalpFormat.Header header = PalpFormat.Header.parse(next.plain());
      boolean isHeader = header.isCertain() || (rowsLeft <= 0 && polytopes && header.isPlausible());
      if (matrix.isEmpty()) {
        entry.line = lastLine = next.line();
      } else if (isHeader || afterWords) {
        entry.text = matrix.toString();
        sink.accept(entry);
        entry = next.entry(EntryDraft.Format.PALP);
        lastLine = next.line();
        matrix.setLength(0);
      }
      matrix.append("\n".repeat(next.line() - lastLine)).append(next.plain());
      if (matrix.length() > ChunkReader.MAX_CHARS) {
        throw ChunkReader.tooLong("the matrix of line " + entry.line);
      }
      lastLine = next.line();
      rowsLeft = isHeader ? header.rows() : rowsLeft - 1;
      afterWords = false;
    }
    entry.text = matrix.toString();
    sink.accept(entry);
  }
}
