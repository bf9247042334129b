package egx.driver.input;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.bulk.BadInputException;
import egx.driver.io.UsageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a text into its semigroups, and finds the format of each. */
public final class InputReader {
  private static final Pattern JSON_OBJECT = Pattern.compile("\\s*\\{\\s*[\"'][A-Za-z_]");
  private static final Pattern STARTS_SEMIGROUP =
      Pattern.compile("\\s*(\\w+\\s*:?=\\s*)?(\\{\\s*[\"'][A-Za-z_]|[\\[{<(]\\s*[\\[{(])");

  /** The number of characters at the start of a text that show what it is. */
  private static final int HEAD = 1 << 16;

  private static final int LONGEST_SOURCE = 1 << 20;

  private InputReader() {}

  /** The generators in a text that egx wrote itself. */
  public static long[][] generators(String text) {
    Entry entry = read(text, "", Orientation.ROWS).get(0);
    if (entry.problem() != null) {
      throw new UsageException(entry.problem());
    }
    return entry.generators();
  }

  public static List<Entry> read(String text, String name, Orientation orientation) {
    return read(text, name, orientation, false);
  }

  public static List<Entry> read(
      String text, String name, Orientation orientation, boolean polytopes) {
    return read(text, name, orientation, polytopes, null);
  }

  /**
   * The entries, of which there is at least one. A problem with one does not affect the others.
   *
   * @param name the file's name, whose ending can settle an ambiguity
   * @param polytopes whether the points of each entry span a polytope
   * @param timeLimit for listing the lattice points of each polytope; null for none
   */
  public static List<Entry> read(
      String text,
      String name,
      Orientation orientation,
      boolean polytopes,
      @Nullable Duration timeLimit) {
    String bare = Comments.strip(text);
    if (bare.isBlank()) {
      throw new UsageException(
          "line 1: the input is empty; give generators such as [[4,0],[3,1],[1,3],[0,4]]");
    }
    String head = bare.substring(0, Math.min(HEAD, bare.length()));
    Predicate<String> startsEntry =
        PalpFormat.isList(head, polytopes)
            ? PalpFormat.headers(polytopes)
            : holdsMany(bare) && !isOneText(head) ? line -> true : line -> false;
    List<Entry> entries = new ArrayList<>();
    int start = -1;
    int startLine = 0;
    for (int at = 0, line = 1; at < bare.length(); line++) {
      int end = bare.indexOf('\n', at);
      String row = bare.substring(at, end < 0 ? bare.length() : end);
      if (!row.isBlank() && (startsEntry.test(row) || start < 0)) {
        if (start >= 0) {
          entries.add(
              entry(
                  bare.substring(start, at),
                  new Reading(startLine, name, orientation, polytopes, timeLimit)));
        }
        start = at;
        startLine = line;
      }
      at += row.length() + 1;
    }
    entries.add(
        entry(
            bare.substring(start),
            new Reading(startLine, name, orientation, polytopes, timeLimit)));
    return entries;
  }

  private static boolean isOneText(String head) {
    return NormalizFormat.matches(head)
        || Transcript.hasPrompt(head)
        || ScriptSigns.spansLines(head);
  }

  /** Many: some line is a whole semigroup, and another starts one or follows it. */
  private static boolean holdsMany(String text) {
    int starts = 0;
    boolean whole = false;
    Matcher start = STARTS_SEMIGROUP.matcher("");
    for (Iterator<String> lines = text.lines().limit(Sizes.MOST_WORDS).iterator();
        lines.hasNext(); ) {
      String line = lines.next();
      if (whole && !line.matches("[\\s;.$\\\\\\])}]*")) {
        return true;
      }
      if (start.reset(line).lookingAt()) {
        starts++;
        whole |= Token.depth(line) == 0;
      }
    }
    return starts > 1;
  }

  private static Entry entry(String raw, Reading reading) {
    String text = raw.endsWith("\n") ? raw.substring(0, raw.length() - 1) : raw;
    String problem;
    Entry.Cause cause;
    try {
      Sizes.check(text, reading.line);
      long[][] generators = reading.generators(parse(text, reading));
      return new Entry(
          reading.line, generators, "", null, reading.notes, null, reading.spentMillis);
    } catch (InputException e) {
      problem = String.valueOf(e.getMessage());
      cause = e instanceof InputException.TooLarge ? Entry.Cause.TOO_LARGE : Entry.Cause.MALFORMED;
    } catch (BadInputException | TooLargeException e) {
      problem = "line " + reading.line + ": " + e.getMessage();
      cause = e instanceof TooLargeException ? Entry.Cause.TOO_LARGE : Entry.Cause.MALFORMED;
    } catch (TimeLimitException e) {
      problem =
          "line "
              + reading.line
              + ": the time limit ran out while listing the lattice points of the polytope; raise"
              + " --timeout";
      cause = Entry.Cause.OUT_OF_TIME;
    }
    String source = text.substring(0, Math.min(LONGEST_SOURCE, text.length())).strip();
    return new Entry(
        reading.line, new long[0][], source, problem, List.of(), cause, reading.spentMillis);
  }

  private static long[][] parse(String text, Reading reading) {
    if (JSON_OBJECT.matcher(text).lookingAt()) {
      return ListFormat.read(JsonFormat.generatorsOf(text, reading.line), reading);
    }
    if (text.chars().allMatch(c -> "0123456789[],-".indexOf(c) >= 0) && text.startsWith("[[")) {
      return ListFormat.read(text, reading);
    }
    if (NormalizFormat.matches(text)) {
      return NormalizFormat.read(text, reading);
    }
    if (PolymakeFormat.matches(text)) {
      return PolymakeFormat.read(text, reading);
    }
    if (PalpFormat.matches(text)) {
      return PalpFormat.read(text, reading);
    }
    if (Transcript.matches(text, reading)) {
      return new Transcript(text, reading).generators();
    }
    String plain = Latex.strip(text);
    if (ScriptSigns.isCertain(plain) || plain.matches("(?s).*\\]\\s*+\\^T[\\s.]*+")) {
      return new Script(plain, reading).generators();
    }
    try {
      return MonomialFormat.matches(plain)
          ? MonomialFormat.read(plain, reading)
          : ListFormat.matches(plain)
              ? ListFormat.read(plain, reading)
              : TableFormat.read(plain, reading);
    } catch (InputException e) {
      if (!ScriptSigns.isPossible(plain)) {
        throw e;
      }
      reading.notes.clear();
      try {
        return new Script(plain, reading).generators();
      } catch (InputException inScript) {
        throw ScriptSigns.hasCall(plain) || e instanceof InputException.StrayWord ? inScript : e;
      }
    }
  }
}
