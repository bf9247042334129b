package egx.driver.input.script;

import egx.driver.input.format.Ambiguity;
import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.Token;
import egx.driver.input.format.TokenList;
import egx.driver.io.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a few lines for Macaulay2, Singular, Sage, OSCAR or GAP, by following literals through
 * assignments to a {@link KnownCall}. Only {@link NamedIntegers} are evaluated. A statement that
 * does anything else with a literal is refused, and one that touches no literal is passed over.
 */
public final class ScriptReader {
  /** The functions that only look at their argument. */
  private static final String QUERIES =
      "[pP]rint(ln)?|show|[dD]isplay|rank|size|len|[lL]ength|#|ncols|nrows|numcols|numrows"
          + "|numColumns|numRows|findGeneratorsOfSubalgebra";

  /** The start of a list such as {{1 or {1, or [1 2, with a blank between any two tokens. */
  private static final Pattern NUMBERS =
      Pattern.compile("[{\\[] ([({\\[] -?\\d+ |-?\\d+ (, |-?\\d+ ))");

  private final ScriptScope scope = new ScriptScope();
  private final Candidates candidates;
  private final CallReader calls;

  private ScriptReader(EntryDraft script) {
    candidates = new Candidates(script, scope);
    calls = new CallReader(scope, candidates);
  }

  /** The semigroups of a script, of which there is at least one. */
  public static List<EntryDraft> read(String text, EntryDraft script) {
    ScriptReader reader = new ScriptReader(script);
    Statement.split(text, script.line).forEach(reader::follow);
    return reader.candidates.entries();
  }

  private void follow(Statement written) {
    if (!candidates.hasCall()) {
      Ambiguity.requireNoNumbers(written.tokens().lines().iterator().next());
    }
    if (scope.integers.follow(written)) {
      TokenList nothing = new TokenList(List.of());
      calls.assign(written.name(), nothing);
      scope.assignOpaque(written.name(), nothing);
      return;
    }
    TokenList tokens = scope.integers.substitute(written.tokens());
    if (ScriptDetector.isSetUp(tokens.text())) {
      if (tokens.word(0).equals("ring")) {
        scope.declareVariables(tokens.from(tokens.find("("::equals) + 1).split(")").get(0));
      }
      return;
    }
    Statement statement = new Statement(tokens);
    requireWholeAssignment(statement);
    Literal literal = followStatement(statement);
    calls.assign(statement.name(), statement.source());
    if (literal == null) {
      scope.assignOpaque(
          statement.target().size() == 1 ? statement.name() : "", statement.source());
      return;
    }
    candidates.unused.add(literal);
    if (!statement.name().isEmpty()) {
      scope.literals.put(statement.name(), literal);
    }
  }

  /** Refuses a statement that has no source, or that changes a part of a literal. */
  private void requireWholeAssignment(Statement statement) {
    TokenList tokens = statement.tokens();
    TokenList target = statement.target();
    if (statement.adds() && scope.literals.containsKey(tokens.word(0))) {
      throw tokens.notFollowed(statement.sign());
    } else if (statement.source().size() == 0) {
      throw tokens.notFollowed(tokens.size());
    } else if (target.size() > 1
        && !statement.type().equals("intmat")
        && target.find(word -> scope.literals.containsKey(word) || isTranspose(word)) >= 0) {
      String cause = "egx does not follow the assignment to %s";
      throw target.token(0).refusal(cause, Text.excerpt(target.text()));
    }
  }

  /** Returns the literal that a statement builds, or null. Singular's have no brackets. */
  private @Nullable Literal followStatement(Statement statement) {
    String type = statement.type();
    TokenList source = statement.source();
    if (type.equals("map") && source.word(1).equals(",")) {
      scope.singular = true;
      TokenList images = source.from(2);
      Literal literal =
          images.size() == 1 ? scope.reader.read(images) : Literal.ofMonomials(images);
      candidates.use(images);
      candidates.called.add(candidates.read(KnownCall.MONOMIALS, literal, source.line()));
      return null;
    } else if (type.equals("ideal")
        && source.find(w -> scope.literals.containsKey(w) || KnownCall.named(w).isPresent()) < 0) {
      scope.singular = true;
      return candidates.hasCall() ? followSource(statement) : Literal.ofMonomials(source);
    } else if (!type.matches("intmat|matrix|intvec|map")) {
      return followSource(statement);
    }
    // A row may end without a comma.
    Literal literal =
        Token.isNumber(source.word(0))
            ? Literal.flat(source.without(","))
            : followSource(statement);
    if (literal == null || type.equals("intvec")) {
      return literal;
    }
    List<Token> size = statement.target().from(1).without("[\\[\\]]");
    return (size.isEmpty() ? literal : literal.reshaped(size, source.line()))
        .withShape(Literal.Shape.INTMAT);
  }

  /** Follows the source of a statement, and returns the literal that it builds, or null. */
  private @Nullable Literal followSource(Statement statement) {
    TokenList source = statement.source();
    boolean assigns = !statement.name().isEmpty();
    boolean usesLiteral = source.find(scope.literals::containsKey) >= 0;
    if (calls.follow(source)) {
      return null;
    } else if (assigns && ScriptScope.RING.matcher(source.text()).matches()) {
      scope.declareVariables(statement.target().from(1));
      scope.declareVariables(source.from(source.find(word -> word.matches("[\\[(]")) + 1));
      return null;
    } else if (usesLiteral
        && (source.word(0).matches(QUERIES) || (source.size() == 1 && !assigns))) {
      return null;
    } else if (!usesLiteral
        && source.word(0).matches("\\w{1,2}")
        && source.word(1).equals("[")
        && source.text().contains("^")) {
      return Literal.ofMonomials(source);
    } else if ((usesLiteral || holdsLiteral(source)) && !source.word(0).equals("assert")) {
      candidates.use(source);
      return scope.reader.read(source);
    } else if (source.find(ScriptReader::isTranspose) >= 0 && !candidates.hasCall()) {
      throw source.notFollowed(source.find(ScriptReader::isTranspose));
    }
    candidates.note("line %d is passed over", source.line());
    return null;
  }

  private static boolean isTranspose(String word) {
    return word.matches(LiteralReader.TRANSPOSE);
  }

  /** Whether a list or a matrix is written out. After a call, a builder works on its result. */
  private boolean holdsLiteral(TokenList source) {
    int builder = source.find(word -> word.matches(LiteralReader.BUILDERS));
    return source.opensAt(0)
        || (builder >= 0
            && source.word(builder + 1).matches("[({\\[]|\".*")
            && !candidates.hasCall())
        || NUMBERS.matcher(source.spacedText()).find();
  }
}
