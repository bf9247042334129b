package egx.driver.input;

import egx.driver.input.format.JsonFormat;
import egx.driver.input.format.Typography;
import egx.driver.io.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes comments, HTML and look-alikes out of the consecutive chunks of one input. */
final class ChunkCleaner {
  private static final Pattern JSON_STRING =
      Pattern.compile("\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\r\\n]++|\\\\.)*+'");

  /** A number that stands in for a string. No input holds the character around it. */
  private static final Pattern STAND_IN = Pattern.compile("\0(\\d++)\0");

  private static final Pattern WEB_PAGE =
      Pattern.compile("(?is)(?=\\s*+<).{0,4096}?<(!doctype html|html|head|body|pre)[ >]");

  /** Tags that set numbers apart or raise them do not match. They stay, and are refused. */
  private static final Pattern HTML_TAG =
      Pattern.compile("<(?!/?(?i:su[bp]|t[dr])\\b)[!/A-Za-z][^<>]*+>|&nbsp;");

  private long nextLine = 1;
  private boolean hasContent;
  private boolean isWebPage;

  /** Whether every line is JSON. That is assumed until the first content shows otherwise. */
  private boolean isJsonList = true;

  Chunk clean(String text) {
    String raw =
        Typography.isAscii(text)
            ? withLineFeeds(text)
            : outsideJsonStrings(text, ChunkCleaner::withLineFeeds);
    isWebPage |= nextLine == 1 && WEB_PAGE.matcher(raw).lookingAt();
    if (!hasContent) {
      String start = outsideJsonStrings(raw, this::plain).stripLeading();
      hasContent = !start.isEmpty();
      isJsonList = !hasContent || JsonFormat.startsList(start);
    }
    String plain = plain(raw);
    if (!plain.equals(raw)) {
      plain = outsideJsonStrings(raw, this::plain);
    }
    Chunk chunk = new Chunk((int) nextLine, raw, plain);
    nextLine += raw.chars().filter(c -> c == '\n').count();
    if (nextLine > Integer.MAX_VALUE) {
      throw new UsageException(
          "a file has more than 2,147,483,647 lines; split it, and give the folder");
    }
    return chunk;
  }

  private String plain(String raw) {
    String text = Typography.withoutLookAlikes(raw);
    if (isWebPage) {
      text = HTML_TAG.matcher(text).replaceAll(tag -> " " + tag.group().replaceAll("[^\\n]++", ""));
    }
    return Comments.strip(text);
  }

  /** Changes a text, but leaves the strings of JSON as they are, since they may be names. */
  private String outsideJsonStrings(String text, UnaryOperator<String> change) {
    List<String> strings = new ArrayList<>();
    Function<MatchResult, String> hide =
        string -> {
          strings.add(Matcher.quoteReplacement(string.group()));
          return "\0" + (strings.size() - 1) + "\0";
        };
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (isJsonList || JsonFormat.startsObject(lines[i]) || lines[i].contains("\":")) {
        lines[i] = JSON_STRING.matcher(lines[i]).replaceAll(hide);
      }
    }
    return STAND_IN
        .matcher(change.apply(String.join("\n", lines)))
        .replaceAll(number -> strings.get(Integer.parseInt(number.group(1))));
  }

  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("\032", "")
        .replace("\uFEFF", "")
        .replace('\u0085', '\n')
        .replace('\u2028', '\n')
        .replace('\u2029', '\n');
  }
}
