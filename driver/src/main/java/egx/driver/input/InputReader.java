package egx.driver.input;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.compute.bulk.BadInputException;
import egx.driver.io.UsageException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the semigroups of a text, and finds the format of each. */
public final class InputReader {
  private static final Pattern JSON_OBJECT = Pattern.compile("\\s*\\{\\s*[\"'][A-Za-z_]");

  /** GAP's prompt within a list. */
  private static final Pattern CONTINUED = Pattern.compile("(,\\h*+\\n\\h*+)>(?=\\h*+[-\\[\\d])");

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
    String bare = Comments.strip(Html.strip(text));
    if (bare.isBlank()) {
      throw new UsageException(
          "line 1: the input is empty; give generators such as [[4,0],[3,1],[1,3],[0,4]]");
    }
    List<Entry> entries = new ArrayList<>();
    Parts.split(
        bare,
        polytopes,
        orientation,
        part ->
            add(part, new Reading(part.line(), name, orientation, polytopes, timeLimit), entries));
    return entries;
  }

  private static void add(Part part, Reading reading, List<Entry> entries) {
    List<Found> all = new ArrayList<>();
    Entry refusal = refusalOf(part, reading, () -> all.addAll(parse(part, reading)));
    if (refusal != null) {
      entries.add(refusal);
    }
    for (Found found : all) {
      Reading own = found.reading();
      own.notes.addAll(0, part.notes());
      refusal = refusalOf(part, own, () -> entries.add(own.entry(found.points())));
      if (refusal != null) {
        entries.add(refusal);
      }
    }
  }

  /** Runs a step of the reading; null if it goes well. */
  private static @Nullable Entry refusalOf(Part part, Reading reading, Runnable step) {
    String problem;
    Entry.Cause cause;
    try {
      step.run();
      return null;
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
    String text = part.text();
    String source = text.substring(0, Math.min(LONGEST_SOURCE, text.length())).strip();
    return new Entry(
        reading.line, new long[0][], source, problem, List.of(), cause, reading.spentMillis);
  }

  private static List<Found> parse(Part part, Reading reading) {
    String text = part.text();
    Sizes.check(text, reading.line);
    Part.Format format = part.format() != null ? part.format() : formatOf(text);
    if (format != null) {
      return reading.only(format.read(text, reading));
    }
    if (Transcript.matches(text, reading)) {
      return new Transcript(text, reading).found();
    }
    String plain = Latex.strip(CONTINUED.matcher(text).replaceAll("$1"));
    if (ScriptSigns.isCertain(plain) || plain.matches("(?s).*\\]\\s*+\\^T[\\s.]*+")) {
      return new Script(plain, reading).found();
    }
    try {
      return reading.only(
          MonomialFormat.matches(plain)
              ? MonomialFormat.read(plain, reading)
              : ListFormat.matches(plain)
                  ? ListFormat.read(plain, reading)
                  : TableFormat.read(plain, reading));
    } catch (InputException e) {
      if (!ScriptSigns.isPossible(plain)) {
        throw e;
      }
      reading.notes.clear();
      try {
        return new Script(plain, reading).found();
      } catch (InputException inScript) {
        throw ScriptSigns.hasCall(plain) || e instanceof InputException.StrayWord ? inScript : e;
      }
    }
  }

  /** The format, if it is one of those that a text names beyond doubt. */
  private static Part.@Nullable Format formatOf(String text) {
    if (JSON_OBJECT.matcher(text).lookingAt()) {
      return JsonFormat::read;
    }
    if (text.startsWith("[[") && text.chars().allMatch(c -> "0123456789[],-".indexOf(c) >= 0)) {
      return ListFormat::read;
    }
    if (CddFormat.matches(text)) {
      return CddFormat::read;
    }
    if (NormalizFormat.matches(text)) {
      return NormalizFormat::read;
    }
    return PolymakeFormat.matches(text) ? PolymakeFormat::read : null;
  }
}
