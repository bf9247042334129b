package egx.driver.input.format;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import egx.compute.Semigroups;
import egx.compute.TooLargeException;
import egx.driver.io.Text;
import egx.enumerate.pointsets.GroundSet;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An entry while it is read: its text, the user's options, and what has been found so far. A batch
 * sends it to an executor as JSON.
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public final class EntryDraft {
  /** The formats in which a text is always one entry, so that it can be read on an executor. */
  public enum Format {
    JSON,
    LIST,
    LABEL,
    PALP,
    GRAPH
  }

  /** Words that speak of the columns, and titles of numbers that are no generators. */
  private static final Pattern DOUBTFUL_TITLE =
      Pattern.compile(
          "(?i)transpos\\w*|\\b(the|as|by) columns\\b|\\bcolumns are\\b|^\\W*columns\\W*$"
              + "|Matrix\\{\\w+|^\\W*(the )?(inequalit\\w+|equations|congruences"
              + "|support hyperplanes|(lattice|markov|kernel) basis|gale \\w+|gaps)\\b");

  private static final String COMPRESSED = "(\\.(gz|bz2|xz|zst|lz4|snappy|deflate))?";

  /** The name of the file, whose ending can settle an ambiguity. */
  @JsonIgnore public String fileName = "";

  @JsonIgnore public Orientation orientation = Orientation.BY_FORMAT;

  /** The line where the entry starts. */
  public int line;

  public String text;

  /** The format in which the text is still to be read; null if it is unknown or already read. */
  public @Nullable Format format;

  /** The line and the cause, if the entry is refused. */
  public @Nullable String problem;

  /** Whether the cause is a limit on size. */
  public boolean tooLarge;

  /** How the entry was understood, where that is not obvious. */
  @JsonIgnore public final List<String> notes = new ArrayList<>();

  /** The points as the text gives them, one in each row. */
  public long[][] points = {};

  /** Whether the points span a polytope, by the user's option or by the format. */
  public boolean polytope;

  /** Whether each point of a polytope comes with a first coordinate 1, as in polymake. */
  public boolean startsWithOne;

  /** Whether the points are already all lattice points of a polytope. */
  public boolean listsPolytope;

  public EntryMetadata caption = EntryMetadata.NONE;

  /** The points of --within, whose subsets a label may name. */
  @JsonIgnore public @Nullable GroundSet within;

  /** The time that the lattice points took, whether they were all found or not. */
  public long spentMillis;

  /** A title that speaks of a polytope or of vertices. */
  private @Nullable Token polytopeTitle;

  public EntryDraft(int line, String text, @Nullable Format format) {
    this.line = line;
    this.text = text;
    this.format = format;
  }

  /** Jackson starts from this draft, and sends only what differs from it. */
  EntryDraft() {
    this(0, "", null);
  }

  /** A semigroup that egx has stored, which may be the lattice points of a polytope. */
  public static EntryDraft stored(
      int line, long[][] generators, boolean polytope, EntryMetadata caption) {
    EntryDraft entry = new EntryDraft(line, "", null);
    entry.listsPolytope = polytope;
    entry.caption = caption;
    return entry.withPoints(generators);
  }

  /** A new draft with the same text and options, for one of the semigroups of a script. */
  public EntryDraft siblingAt(int otherLine) {
    EntryDraft sibling = new EntryDraft(otherLine, text, null);
    sibling.orientation = orientation;
    sibling.polytope = polytope;
    sibling.caption = caption;
    return sibling;
  }

  /** Marks the entry as refused, with a template for the cause. */
  public EntryDraft refuse(String cause, Object... values) {
    return refuse(refusal(cause, values));
  }

  public EntryDraft refuse(RuntimeException e) {
    problem = (e instanceof InputException ? "" : "line " + line + ": ") + e.getMessage();
    tooLarge = e instanceof TooLargeException;
    return this;
  }

  /** Cuts the text, which may be a long script, to what an executor needs. */
  public EntryDraft forSending() {
    text = problem != null ? source() : format != null ? text : "";
    return this;
  }

  /** The text that is stored if the entry cannot be read. */
  public String source() {
    return text.isEmpty() && points.length > 0
        ? Text.generators(points)
        : text.substring(0, Math.min(1 << 20, text.length())).strip();
  }

  /** Takes the points. Below the title of a polytope, only a common sum makes them generators. */
  public EntryDraft withPoints(long[][] found) {
    if (polytopeTitle != null
        && !polytope
        && !startsWithOne
        && isUnoriented()
        && Ambiguity.coordinateSums(Arrays.asList(found)).size() > 1) {
      throw polytopeTitle.refusal(
          "by this line, the points may span a polytope (add --polytope) or be the generators (add"
              + " --rows or --columns)");
    }
    points = found;
    return this;
  }

  /** Whether the user has chosen neither --rows nor --columns. */
  public boolean isUnoriented() {
    return orientation == Orientation.BY_FORMAT;
  }

  /** The refusal of the entry at its first line. */
  public InputException refusal(String cause, Object... values) {
    return new InputException(line, cause, values);
  }

  /** Refuses the entry at its first line unless the condition holds. */
  public void require(boolean condition, String cause, Object... values) {
    if (!condition) {
      throw refusal(cause, values);
    }
  }

  /** Whether the file has one of these endings, in any letter case and perhaps compressed. */
  boolean hasEnding(String regex) {
    return fileName.matches("(?i).*\\.(" + regex + ")" + COMPRESSED);
  }

  /** Passes over a title or a heading with a note, unless it may change what the numbers mean. */
  public void skipTitle(Token title, String role) {
    Matcher word = DOUBTFUL_TITLE.matcher(title.text());
    if (word.find() && isUnoriented()) {
      throw title.refusal(
          "%s may change what the numbers below mean; add --rows or --columns for them as they"
              + " stand",
          Text.excerpt(word.group()));
    }
    notes.add("line " + title.line() + " is taken as a " + role);
    lookForPolytope(title);
  }

  /** Keeps a title or the name of a list if it speaks of a polytope. */
  void lookForPolytope(Token title) {
    if (title.matches("(?is).*(vertices|polytope).*")) {
      polytopeTitle = title;
    }
  }

  /** The generators of the projective monomial curve with these exponents and 0, with a note. */
  public long[][] curve(long[] exponents) {
    notes.add(
        "a flat list is taken as the projective monomial curve with these exponents and 0; <3,5,7>"
            + " would be a numerical semigroup");
    return Semigroups.monomialCurve(exponents);
  }

  /** Reads the entry to its end. The time limit is for the lattice points of a polytope. */
  public long[][] generators(@Nullable Duration timeLimit) {
    if (format != null) {
      SizeLimit.check(text);
      points =
          switch (format) {
            case JSON -> JsonFormat.read(text, this);
            case LIST -> ListFormat.read(text, this);
            case LABEL -> LabelFormat.read(text, this);
            case GRAPH -> GraphFormat.read(text, this);
            case PALP -> PalpFormat.read(text, this);
          };
    }
    if ((caption.name() + caption.fields()).contains(InputException.UNDECODED)) {
      throw refusal("a name or another value holds " + InputException.UNDECODED);
    } else if (polytope && !listsPolytope) {
      return latticePoints(timeLimit);
    } else if (caption.hasLatticeIndex() && Generators.listAPolytope(points, timeLimit)) {
      listsPolytope = true;
      notes.add("by its lattice_index, the row is taken as a polytope");
    } else if (notes.isEmpty()
        && within == null
        && isUnoriented()
        && points.length > 1
        && points.length < points[0].length) {
      notes.add("there are fewer generators than coordinates; is the matrix meant by --columns?");
    }
    return Generators.checked(points);
  }

  private long[][] latticePoints(@Nullable Duration timeLimit) {
    require(
        !startsWithOne || Arrays.stream(points).allMatch(p -> p.length > 0 && p[0] == 1),
        "each point of this polytope must start with 1; give generators as a plain table");
    long start = System.nanoTime();
    long[][] all;
    try {
      all = Generators.ofPolytope(points, timeLimit);
    } finally {
      spentMillis = (System.nanoTime() - start) / 1_000_000;
    }
    String note = "the generators are the %s of the polytope, with a %s coordinate 1";
    String count = Text.count(all.length, "lattice point");
    notes.add(Text.format(note, count, startsWithOne ? "first" : "last"));
    // Points that start with 1 do not need the last 1 as well.
    return Generators.checked(
        startsWithOne ? Vectors.map(all, p -> Arrays.copyOf(p, p.length - 1)) : all);
  }
}
