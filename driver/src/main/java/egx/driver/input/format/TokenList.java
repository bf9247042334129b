package egx.driver.input.format;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Consecutive tokens, such as a statement, an argument, or the inside of a bracket. */
public record TokenList(List<Token> tokens) {
  public int size() {
    return tokens.size();
  }

  /** The text of the token at an index; empty outside the list. */
  public String word(int index) {
    return index >= 0 && index < size() ? tokens.get(index).text() : "";
  }

  /** The token at an index. Past the end it is the last token, so that a refusal has a line. */
  public Token token(int index) {
    return tokens.isEmpty() ? new Token("", 0) : tokens.get(Math.min(index, size() - 1));
  }

  /** The line of the first token. */
  public int line() {
    return token(0).line();
  }

  public boolean isNumber() {
    return size() == 1 && Token.isNumber(word(0));
  }

  /** The tokens that do not match. */
  public List<Token> without(String regex) {
    return tokens.stream().filter(token -> !token.matches(regex)).toList();
  }

  public TokenList from(int start) {
    return range(Math.min(start, size()), size());
  }

  public TokenList range(int start, int end) {
    return new TokenList(tokens.subList(start, end));
  }

  public boolean opensAt(int index) {
    return index < size() && tokens.get(index).nesting() > 0;
  }

  /** The index after the token at an index or, if that opens a bracket, after its partner. */
  public int after(int index) {
    int depth = 0;
    int next = index;
    do {
      depth += next < size() ? tokens.get(next).nesting() : 0;
      next++;
    } while (depth > 0 && next < size());
    return next;
  }

  /** The inside of the bracket that opens at an index. */
  public TokenList inside(int index) {
    return range(index + 1, Math.max(index + 1, after(index) - 1));
  }

  /** The outermost items, each a single token or a bracket with its inside. */
  public List<TokenList> items() {
    List<TokenList> items = new ArrayList<>();
    for (int start = 0, end; start < size(); start = end) {
      end = after(start);
      items.add(range(start, end));
    }
    return items;
  }

  /** The index of the first word that passes a test, at any depth; -1 if there is none. */
  public int find(Predicate<String> test) {
    return IntStream.range(0, size()).filter(i -> test.test(word(i))).findFirst().orElse(-1);
  }

  /** The index of the first word outside all brackets that matches; -1 if there is none. */
  public int findOutside(String regex) {
    for (int index = 0; index < size(); index = after(index)) {
      if (word(index).matches(regex)) {
        return index;
      }
    }
    return -1;
  }

  /** The parts between the separators outside all brackets. The last part may end with one. */
  public List<TokenList> split(String separator) {
    List<TokenList> parts = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < size(); index = after(index)) {
      if (word(index).equals(separator)) {
        token(index).require(index > start, "an entry is missing before '%s'", separator);
        parts.add(range(start, index));
        start = index + 1;
      }
    }
    if (start < size()) {
      parts.add(from(start));
    }
    return parts;
  }

  /** The tokens of each line that has any. */
  public Collection<List<Token>> lines() {
    return tokens.stream().collect(groupingBy(Token::line, TreeMap::new, toList())).values();
  }

  /** The text, with a blank only where two names or numbers would run together. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < size(); index++) {
      boolean apart = word(index - 1).matches("\\w+") && word(index).matches("\\w+");
      text.append(apart ? " " : "").append(word(index));
    }
    return text.toString();
  }

  /** The text, with a blank between any two tokens. */
  public String spacedText() {
    return String.join(" ", tokens.stream().map(Token::text).toList());
  }

  /** The refusal of a script at an unknown word or, past the end, at a missing one. */
  public InputException notFollowed(int index) {
    return index < size()
        ? token(index).notFollowed()
        : token(index).refusal("the generators are missing after %s", token(index));
  }
}
