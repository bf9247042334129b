package egx.driver.input;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.EntryMetadata;
import egx.driver.io.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A semigroup of the input, or the text that stood in its place and could not be read.
 *
 * @param line where the entry starts, counting from 1
 * @param generators one a row; none if there is a problem
 * @param polytope whether the user gave a polytope, whose lattice points the generators are
 * @param source with a problem, the text that could not be read
 * @param problem the line and the cause
 * @param notes how the input was understood, where that is not obvious
 * @param cause the kind of the problem; null exactly if there is none
 * @param spentMillis the time spent on the lattice points of its polytope; 0 if it is no polytope
 */
public record Entry(
    int line,
    long[][] generators,
    boolean polytope,
    String source,
    @Nullable String problem,
    List<String> notes,
    @Nullable Cause cause,
    long spentMillis,
    EntryMetadata caption) {
  /** Why an entry has no generators. */
  public enum Cause {
    MALFORMED,
    TOO_LARGE,
    /** The time limit ran out while the lattice points of its polytope were listed. */
    OUT_OF_TIME
  }

  Entry(EntryDraft draft, long[][] generators, @Nullable Cause cause) {
    this(
        draft.line,
        generators,
        draft.polytope || draft.listsPolytope,
        cause == null ? "" : draft.source(),
        draft.problem,
        cause == null ? draft.notes : List.of(),
        cause,
        draft.spentMillis,
        draft.caption);
  }

  /** The generators as JSON, or the text that could not be read. */
  public String text() {
    return problem == null ? Text.generators(generators) : source;
  }
}
