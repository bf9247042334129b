package egx.driver.input;

import egx.driver.input.format.Ambiguity;
import egx.driver.input.format.CddFormat;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryDraft.Format;
import egx.driver.input.format.GraphFormat;
import egx.driver.input.format.JsonFormat;
import egx.driver.input.format.LabelFormat;
import egx.driver.input.format.NormalizFormat;
import egx.driver.input.format.Orientation;
import egx.driver.input.format.PolymakeFormat;
import egx.driver.input.format.SizeLimit;
import egx.driver.input.format.Tokenizer;
import egx.driver.input.format.Typography;
import egx.driver.input.script.ScriptDetector;
import egx.driver.input.script.TranscriptReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides from the start of an input how to cut it into entries. A list of entries is cut while it
 * is read, so it may have any length. Any other text is held whole.
 */
final class InputSplitter {
  /** The number of characters at the start of a text that show what it is. */
  static final int HEAD_CHARS = 1 << 16;

  /** The number of characters within which a script must use a name that it has assigned. */
  private static final int SCRIPT_CHARS = 1 << 24;

  private static final String VECTOR = "[(\\[{][-\\d\\s,]++[)\\]}]";

  /** Several vectors with no comma after the last, or a matrix with semicolons. */
  static final Pattern VECTORS =
      Pattern.compile(VECTOR + "(?:[\\s,]*+" + VECTOR + ")++|\\[[-\\d\\s,]++;[-\\d\\s,;]++]");

  private static final Pattern NESTED_START =
      Pattern.compile("\\s*(\\w+\\s*:?=\\s*)?(\\{\\s*" + JsonFormat.KEY + "|[\\[{<(]\\s*[\\[{(])");
  private static final Pattern NAME_AND_END = Pattern.compile("^\\s*+[\\w{}]++\\s*+:?=|[;.]\\s*+$");
  private static final Pattern TITLE = Pattern.compile("(?=.*\\p{L}{3})\\p{L}[^\\[{<^*]*+");
  private static final int LINES_THAT_DECIDE = 1000;

  private final ChunkReader reader;
  private final ChunkCleaner cleaner = new ChunkCleaner();
  private final InputReader options;

  /** The chunks that have been read so far, from the first with any content. */
  private final List<Chunk> held = new ArrayList<>();

  private long heldChars;

  InputSplitter(ChunkReader reader, InputReader options) {
    this.reader = reader;
    this.options = options;
  }

  void split(Consumer<EntryDraft> sink) {
    String start = hold(HEAD_CHARS).stripLeading();
    if (start.isEmpty()) {
      return;
    }
    String head = start.substring(0, Math.min(HEAD_CHARS, start.length()));
    boolean graphs = GraphFormat.matches(held.stream().flatMap(chunk -> chunk.raw().lines()));
    RowSplitter table = RowSplitter.find(held.stream().flatMap(Chunk::lines));
    PalpSplitter.Match palp = PalpSplitter.match(head, options.polytopes());
    if (graphs && InputReader.identify(new EntryDraft(1, head, null)).get(0).problem != null) {
      lines()
          .map(line -> new EntryDraft(line.line(), GraphFormat.graphOf(line.raw()), Format.GRAPH))
          .filter(graph -> !graph.text.isEmpty())
          .forEach(sink);
    } else if (graphs && head.strip().lines().allMatch(GraphFormat::isGraphOrBlank)) {
      String cause =
          "these lines may be graphs (start with >>graph6<<, as geng -h does) or monomials (put"
              + " commas between them)";
      sink.accept(whole().refuse(cause));
    } else if (JsonFormat.startsList(head)) {
      JsonSplitter.split(chunks().iterator(), sink);
    } else if (table != null) {
      table.split(lines(), sink);
    } else if (palp == PalpSplitter.Match.YES) {
      PalpSplitter.split(lines().filter(Chunk::hasContent), options.polytopes(), sink);
    } else {
      splitOther(start, head, palp == PalpSplitter.Match.DOUBTFUL, sink);
    }
  }

  private void splitOther(String start, String head, boolean mayBePalp, Consumer<EntryDraft> sink) {
    boolean together = linesBelongTogether(head);
    if (!together
        && (hasNestedLines(start)
            || hasFlatLines(start)
            || (reader.hasNext() && hasNestedLines(holdAll())))) {
      lines()
          .filter(Chunk::hasContent)
          .map(line -> line.entry(LabelFormat.matches(line.plain()) ? Format.LABEL : null))
          .forEach(sink);
    } else if (mayBePalp && options.orientation() == Orientation.BY_FORMAT) {
      String cause =
          "the first numbers may be a point (add --rows) or the header of a list of PALP (%s)";
      String remedy = options.polytopes() ? "complete its second matrix" : "add --polytope";
      sink.accept(whole().refuse(cause, remedy));
    } else if (together || PolymakeFormat.matches(head) || CddFormat.matches(head)) {
      sink.accept(whole());
    } else {
      BlankLineSplitter.split(whole(), held, options.polytopes()).forEach(sink);
    }
  }

  /** Reads on until so many characters are held, and returns the plain text of all that is held. */
  private String hold(int wanted) {
    while (heldChars < wanted && reader.hasNext()) {
      Chunk chunk = cleaner.clean(reader.next());
      if (!held.isEmpty() || chunk.hasContent()) {
        heldChars += (held.isEmpty() ? chunk.plain().stripLeading() : chunk.plain()).length();
        held.add(chunk);
      }
    }
    if (heldChars > ChunkReader.MAX_CHARS && wanted > HEAD_CHARS) {
      throw ChunkReader.tooLong("the input");
    }
    return held.stream().map(Chunk::plain).collect(Collectors.joining());
  }

  private String holdAll() {
    return hold(ChunkReader.MAX_CHARS + 1);
  }

  /** The whole input as one text, from its first line with content. */
  private EntryDraft whole() {
    String text = holdAll();
    int first = text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1;
    int line = held.get(0).line() + (int) text.substring(0, first).lines().count();
    return new EntryDraft(
        line, text.substring(first, text.length() - (text.endsWith("\n") ? 1 : 0)), null);
  }

  /** The chunks that are held, and then the others as they are asked for. */
  private Stream<Chunk> chunks() {
    return Stream.concat(held.stream(), reader.rest().map(cleaner::clean));
  }

  private Stream<Chunk> lines() {
    return chunks().flatMap(Chunk::lines);
  }

  /** Whether the text is a script or a file of Normaliz. A name may be used far below its value. */
  private boolean linesBelongTogether(String head) {
    String code = withoutJson(head);
    return NormalizFormat.matches(code)
        || TranscriptReader.hasPrompt(code)
        || ScriptDetector.spansLines(code.contains("=") ? withoutJson(hold(SCRIPT_CHARS)) : code);
  }

  private static String withoutJson(String text) {
    return text.lines()
        .filter(line -> !JsonFormat.startsObject(line))
        .collect(Collectors.joining("\n"));
  }

  /** Whether a line is a whole nested list or object that more follows, or two lines start one. */
  private static boolean hasNestedLines(String text) {
    int starts = 0;
    boolean sawWhole = false;
    for (String line : text.lines().limit(SizeLimit.MAX_WORDS).toList()) {
      if (sawWhole && !line.matches("[\\s;.$\\\\\\])}]*")) {
        return true;
      } else if (NESTED_START.matcher(line).lookingAt()) {
        starts++;
        sawWhole |= Tokenizer.CODE.isClosed(line);
      }
    }
    return starts > 1;
  }

  /** Whether the lines, apart from titles, are lists that cannot be one semigroup together. */
  private boolean hasFlatLines(String text) {
    // With --rows, --columns or --polytope, a flat list of numbers is a vector.
    boolean flatIsEntry = !options.polytopes() && options.orientation() == Orientation.BY_FORMAT;
    int lists = 0;
    List<String> curves = new ArrayList<>();
    for (String written :
        text.lines().filter(line -> !line.isBlank()).limit(LINES_THAT_DECIDE).toList()) {
      String line = NAME_AND_END.matcher(Typography.withoutLatex(written)).replaceAll("").strip();
      if (flatIsEntry && line.matches("[{\\[][\\d\\s,]++[}\\]]")) {
        curves.add(line);
      } else if ((flatIsEntry && line.matches("<[\\d\\s,]++>[\\s,]*+"))
          || VECTORS.matcher(line).matches()
          || (Tokenizer.CODE.isClosed(line)
              && (NESTED_START.matcher(line).lookingAt()
                  || ScriptDetector.isBareMonomials(line)))) {
        lists++;
      } else if (!line.isEmpty() && !TITLE.matcher(line).matches()) {
        return false;
      }
    }
    return lists + curves.size() > 1 && (lists > 0 || areCurves(curves));
  }

  /** Lists of one length in square brackets are no curves, since programs print vectors so. */
  private static boolean areCurves(List<String> lines) {
    List<long[]> rows = lines.stream().map(Ambiguity::integersIn).toList();
    return Ambiguity.mayBeCurves(rows)
        && (lines.get(0).startsWith("{")
            || rows.stream().anyMatch(row -> row.length != rows.get(0).length));
  }
}
