package egx.driver.input;

import egx.compute.TimeLimitException;
import egx.compute.TooLargeException;
import egx.driver.input.Entry.Cause;
import egx.driver.input.format.CddFormat;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryDraft.Format;
import egx.driver.input.format.InputException;
import egx.driver.input.format.JsonFormat;
import egx.driver.input.format.ListFormat;
import egx.driver.input.format.MonomialFormat;
import egx.driver.input.format.NormalizFormat;
import egx.driver.input.format.Orientation;
import egx.driver.input.format.PolymakeFormat;
import egx.driver.input.format.SizeLimit;
import egx.driver.input.format.TableFormat;
import egx.driver.input.format.Typography;
import egx.driver.input.script.ScriptDetector;
import egx.driver.input.script.ScriptReader;
import egx.driver.input.script.TranscriptReader;
import egx.driver.io.UsageException;
import egx.enumerate.pointsets.GroundSet;
import egx.math.budget.BadInputException;
import egx.results.store.Store;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the semigroups of an input. A problem with one entry does not affect the others.
 *
 * <p>{@link ChunkReader} turns bytes into text, and {@link InputSplitter} cuts the text into
 * entries. This class gives each entry to the reader of its format or to the {@link ScriptReader},
 * all of which share one tokenizer. Last, {@link #finish} turns an {@link EntryDraft} into an
 * {@link Entry}.
 *
 * @param name the file's name, whose ending can settle an ambiguity
 * @param polytopes whether the points of each entry span a polytope
 * @param timeLimit for listing the lattice points of each polytope; null for none
 */
public record InputReader(
    String name, Orientation orientation, boolean polytopes, @Nullable Duration timeLimit) {
  private static final Pattern GAP_PROMPT_IN_LIST =
      Pattern.compile("(,\\h*+\\n\\h*+)>(?=\\h*+[-\\[\\d])");

  /** Nested lists of numbers as programs print them. */
  private static final Pattern PLAIN_LIST =
      Pattern.compile("(?:\\{\\{|\\[[\\[(])-?(?:[\\d\\])}]++|[\\[({]-?|, ?-?)*+");

  private static final Pattern LIST_OF_NUMBERS = Pattern.compile("[\\[{(]\\s*+-?\\d++\\s*+,");

  /** The entries of a text, of which there is at least one. */
  public List<Entry> read(String text) {
    return read(text, null);
  }

  /** The entries of a text that may have labels of subsets of the given points. */
  public List<Entry> read(String text, @Nullable GroundSet within) {
    List<Entry> entries = new ArrayList<>();
    split(ChunkReader.of(text), part -> entries.add(finish(part, within)));
    if (entries.isEmpty()) {
      throw emptyInput();
    }
    return entries;
  }

  public static UsageException emptyInput() {
    return new UsageException(
        "line 1: the input is empty, or a heading with no rows below it; give generators such as"
            + " [[4,0],[3,1],[1,3],[0,4]]");
  }

  /**
   * Hands over each entry of a text or a Parquet file, of any length.
   *
   * @param file where the content lies, if it can be read again
   * @param checksum receives, chunk by chunk, all that the entries depend on
   */
  public void split(
      InputStream content,
      @Nullable Store file,
      Consumer<String> checksum,
      Consumer<EntryDraft> sink)
      throws IOException {
    BufferedInputStream bytes = new BufferedInputStream(content);
    if (ChunkReader.isParquet(bytes)) {
      if (file == null) {
        throw new UsageException("Parquet cannot be read from a pipe; name its file");
      }
      ParquetSplitter.split(file, sink.andThen(part -> checksum.accept(part.text)));
      return;
    }
    try (ChunkReader chunks = ChunkReader.open(bytes, name, checksum)) {
      AtomicBoolean isList = new AtomicBoolean();
      try {
        split(chunks, sink.andThen(part -> isList.set(true)));
      } catch (OutOfMemoryError e) {
        if (!isList.get()) {
          chunks.refuseIfTooLong();
        }
        throw e;
      }
    }
  }

  private void split(ChunkReader chunks, Consumer<EntryDraft> sink) {
    new InputSplitter(chunks, this).split(part -> identify(withOptions(part)).forEach(sink));
  }

  private EntryDraft withOptions(EntryDraft draft) {
    draft.fileName = name;
    draft.orientation = orientation;
    draft.polytope |= polytopes;
    return draft;
  }

  /** Names the format of a text if a glance shows it. Any other text may hold several entries. */
  static List<EntryDraft> identify(EntryDraft part) {
    if (part.format != null || part.problem != null) {
      return List.of(part);
    } else if (JsonFormat.startsObject(part.text) || PLAIN_LIST.matcher(part.text).matches()) {
      part.format = JsonFormat.startsObject(part.text) ? Format.JSON : Format.LIST;
      return List.of(part);
    }
    try {
      return parse(part.text, part);
    } catch (InputException | BadInputException | TooLargeException e) {
      return List.of(part.refuse(e));
    }
  }

  /** Tries the formats in turn, first those that have keywords of their own. */
  private static List<EntryDraft> parse(String text, EntryDraft entry) {
    SizeLimit.check(text);
    if (CddFormat.matches(text)) {
      return List.of(entry.withPoints(CddFormat.read(text, entry)));
    } else if (NormalizFormat.matches(text)) {
      return List.of(entry.withPoints(NormalizFormat.read(text, entry)));
    } else if (PolymakeFormat.matches(text)) {
      return List.of(entry.withPoints(PolymakeFormat.read(text, entry)));
    } else if (TranscriptReader.matches(text, entry)) {
      return TranscriptReader.read(text, entry);
    }
    String plain = Typography.withoutLatex(GAP_PROMPT_IN_LIST.matcher(text).replaceAll("$1"));
    if (ScriptDetector.isCertain(plain)) {
      return ScriptReader.read(plain, entry);
    }
    try {
      return List.of(entry.withPoints(parseData(plain, entry)));
    } catch (InputException asData) {
      if (!ScriptDetector.isPossible(plain)) {
        throw asData;
      }
      entry.notes.clear();
      try {
        return ScriptReader.read(plain, entry);
      } catch (InputException asScript) {
        throw ScriptDetector.hasCall(plain) || asData instanceof InputException.StrayWord
            ? asScript
            : asData;
      }
    }
  }

  private static long[][] parseData(String text, EntryDraft entry) {
    if (MonomialFormat.matches(text)) {
      return MonomialFormat.read(text, entry);
    } else if (ListFormat.matches(text)) {
      return ListFormat.read(text, entry);
    } else if (LIST_OF_NUMBERS.matcher(text).find() && ScriptDetector.hasCall(text)) {
      // The numbers at the end are what a script has printed, and the script is not their title.
      throw entry.refusal("a script stands above a table; keep one of them");
    }
    return TableFormat.read(text, entry);
  }

  /** Finishes reading an entry that {@link #split} has handed over. */
  public Entry finish(EntryDraft draft) {
    return finish(withOptions(draft), null);
  }

  private Entry finish(EntryDraft draft, @Nullable GroundSet within) {
    draft.within = within;
    try {
      if (draft.problem == null) {
        return new Entry(draft, draft.generators(timeLimit), null);
      }
    } catch (TimeLimitException e) {
      draft.refuse(
          "the time limit ran out while listing the lattice points of the polytope; raise"
              + " --timeout");
      return new Entry(draft, new long[0][], Cause.OUT_OF_TIME);
    } catch (InputException | BadInputException | TooLargeException e) {
      draft.refuse(e);
    }
    return new Entry(draft, new long[0][], draft.tooLarge ? Cause.TOO_LARGE : Cause.MALFORMED);
  }
}
