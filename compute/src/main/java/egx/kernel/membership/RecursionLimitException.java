package egx.kernel.membership;

import egx.math.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Unwinds a recursion that remembers its results, before it fills the stack. The point that the
 * recursion had reached is decided first, from an empty stack, and then the recursion starts again.
 */
public final class RecursionLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A longer sum would not fit in the memory of a block. */
  private static final int MAX_SUMMANDS = 4_000_000;

  private final transient Runnable resume;

  public RecursionLimitException(Runnable resume) {
    super(null, null, false, false);
    this.resume = resume;
  }

  /** Runs a recursion to its end, however often it has to unwind. */
  public static void complete(Block block, Runnable recursion) {
    List<Runnable> unwound = new ArrayList<>();
    for (Runnable next = recursion; next != null; ) {
      try {
        next.run();
        next = unwound.isEmpty() ? null : unwound.remove(unwound.size() - 1);
      } catch (RecursionLimitException deeper) {
        block.budget.spend(2L * block.hull.maxDepth);
        Budget.requireAtMost(
            (long) unwound.size() * block.hull.maxDepth, MAX_SUMMANDS, "generators in a sum");
        unwound.add(next);
        next = deeper.resume;
      }
    }
  }
}
