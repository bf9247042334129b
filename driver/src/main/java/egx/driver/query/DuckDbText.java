package egx.driver.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small changes to the text of a query in DuckDB's SQL. */
final class DuckDbText {
  /** A comment. In DuckDB one comment may hold others, which this follows one level deep. */
  private static final String COMMENT = "--[^\\n\\r]*+|/\\*(?:/\\*.*?\\*/|(?!\\*/).)*+\\*/";

  /** A comment, a string, a quoted name, a word, the start of an IN list, or any other sign. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "("
              + COMMENT
              + ")|e'(?:[^'\\\\]++|\\\\.|'')*+'|'[^']*+'|\"[^\"]*+\"|(\\$\\w*+\\$).*?\\2"
              + "|(in\\s*+\\((?![\\s(]*+(?:select|from|with|values)\\b))|[\\w$\\P{ASCII}]++|\\S",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  /** What has been read between one pair of parentheses. */
  private static final class Level {
    /** Where the keyword of a PIVOT stands in the new text, until its ON comes. */
    int pivot = -1;

    int pivotEnd;
    boolean inColumns;
    int joinsWithoutCondition;
  }

  private DuckDbText() {}

  /** Puts the column full in quotes, since DuckDB keeps that word for FULL JOIN. */
  static String withFullQuoted(String sql) {
    List<MatchResult> words = words(sql);
    StringBuilder text = new StringBuilder(sql);
    for (int i = words.size() - 1; i >= 0; i--) {
      if (words.get(i).group().equalsIgnoreCase("full")
          && !(i + 1 < words.size() && words.get(i + 1).group().matches("(?i)outer|join"))) {
        text.insert(words.get(i).end(), '"').insert(words.get(i).start(), '"');
      }
    }
    return text.toString();
  }

  /** The query without the semicolons at its end. */
  static String unterminated(String sql) {
    Stream<MatchResult> kept = words(sql).stream().filter(word -> !word.group().equals(";"));
    return sql.substring(0, kept.mapToInt(MatchResult::end).max().orElse(0));
  }

  /** The tokens that are not comments. */
  private static List<MatchResult> words(String sql) {
    return TOKEN.matcher(sql).results().filter(token -> token.group(1) == null).toList();
  }

  /**
   * Turns each {@code PIVOT t ON a USING f(b)} into {@code FROM t SELECT a, f(b)}, which is to be
   * checked and never run. Only keywords change, so it has the same statements, tables and calls
   * even where this misreads the query. At worst it does not parse then.
   */
  static String withoutPivots(String sql) {
    StringBuilder text = new StringBuilder();
    Deque<Level> outer = new ArrayDeque<>();
    Level level = new Level();
    Matcher token = TOKEN.matcher(sql);
    while (token.find()) {
      token.appendReplacement(text, "$0");
      int start = text.length() - token.group().length();
      String word = token.group(3) != null ? "(" : token.group().toLowerCase(Locale.ROOT);
      switch (word) {
        case "(" -> {
          // An IN list may name its values, as a select list does.
          text.append(level.inColumns && token.group(3) != null ? "SELECT " : "");
          outer.push(level);
          level = new Level();
        }
        case ")" -> level = outer.isEmpty() ? level : outer.pop();
        case "pivot", "pivot_wider" -> {
          level.pivot = start;
          level.pivotEnd = text.length();
        }
        case "union", "except", "intersect" -> level = new Level();
        case "cross", "natural", "positional" -> level.joinsWithoutCondition--;
        case "join" -> level.joinsWithoutCondition++;
        case "on", "using" -> {
          if (level.joinsWithoutCondition > 0) {
            level.joinsWithoutCondition--;
          } else if (word.equals("on") && level.pivot >= 0) {
            text.replace(start, text.length(), "SELECT")
                .replace(level.pivot, level.pivotEnd, "FROM");
            level.pivot = -1;
            level.inColumns = true;
          } else if (level.inColumns) {
            text.replace(start, text.length(), ",");
            level.inColumns = false;
          }
        }
        default -> {}
      }
    }
    return token.appendTail(text).toString();
  }
}
