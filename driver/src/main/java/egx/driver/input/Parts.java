package egx.driver.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Cuts an input into the texts of its entries. */
final class Parts {
  private static final Pattern STARTS_SEMIGROUP =
      Pattern.compile("\\s*(\\w+\\s*:?=\\s*)?(\\{\\s*" + JsonFormat.KEY + "|[\\[{<(]\\s*[\\[{(])");

  /** The number of characters at the start of a text that show what it is. */
  private static final int HEAD = 1 << 16;

  private Parts() {}

  /** A list is cut as it is read. Any other text is held whole. */
  static void split(
      Iterator<Block> rest, boolean polytopes, Orientation orientation, Consumer<Part> sink) {
    List<Block> held = new ArrayList<>();
    hold(rest, held, HEAD);
    String start = plain(held).stripLeading();
    if (start.isEmpty()) {
      return;
    }
    String head = start.substring(0, Math.min(HEAD, start.length()));
    PalpFormat.Verdict palp = PalpFormat.isList(head, polytopes);
    if (JsonFormat.isList(head)) {
      JsonList.split(all(held, rest), sink);
    } else if (LabelTable.matches(held.stream().flatMap(Block::allLines), HEAD)) {
      LabelTable.split(all(held, rest).flatMap(Block::allLines), sink);
    } else if (palp == PalpFormat.Verdict.YES) {
      PalpFormat.split(all(held, rest), polytopes, sink);
    } else if (!isOneText(head)
        && (holdsMany(start) || (rest.hasNext() && holdsMany(whole(held, rest))))) {
      all(held, rest).flatMap(Block::lines).forEach(line -> sink.accept(ofLine(line)));
    } else {
      String text = whole(held, rest);
      int first = text.lastIndexOf('\n', text.length() - text.stripLeading().length()) + 1;
      int line =
          held.get(0).line() + (int) text.chars().limit(first).filter(c -> c == '\n').count();
      int end = text.length() - (text.endsWith("\n") ? 1 : 0);
      String whole = text.substring(first, end);
      sink.accept(
          palp == PalpFormat.Verdict.DOUBTFUL && orientation == Orientation.BY_FORMAT
              ? Part.refused(
                  line,
                  whole,
                  "the first numbers may be a point (add --rows) or the header of a list of PALP ("
                      + (polytopes ? "complete its second matrix)" : "add --polytope)"))
              : new Part(line, whole, null));
    }
  }

  /** Takes blocks until they hold so many characters. Blank ones before all others are dropped. */
  private static long hold(Iterator<Block> rest, List<Block> held, int wanted) {
    long size = held.stream().mapToLong(block -> block.plain().length()).sum();
    while (size < wanted && rest.hasNext()) {
      Block block = rest.next();
      if (!held.isEmpty() || !block.plain().isBlank()) {
        size += (held.isEmpty() ? block.plain().stripLeading() : block.plain()).length();
        held.add(block);
      }
    }
    return size;
  }

  private static String whole(List<Block> held, Iterator<Block> rest) {
    if (hold(rest, held, Pieces.MOST + 1) > Pieces.MOST) {
      throw Pieces.tooLong("the input");
    }
    return plain(held);
  }

  private static String plain(List<Block> blocks) {
    return blocks.size() == 1
        ? blocks.get(0).plain()
        : blocks.stream().map(Block::plain).collect(Collectors.joining());
  }

  private static Stream<Block> all(List<Block> held, Iterator<Block> rest) {
    return Stream.concat(
        held.stream(),
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(rest, Spliterator.ORDERED), false));
  }

  private static Part ofLine(Block.Line line) {
    return new Part(
        line.number(), line.plain(), Labels.isOne(line.plain()) ? Part.Format.LABEL : null);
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
}
