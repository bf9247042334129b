package egx.compute;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of computing the same invariants by two independent methods.
 *
 * @param methods the names of the methods that finished
 * @param compared the names of the invariants that both computed
 * @param disagreements one sentence for each invariant on which they differ
 * @param leftOut why there was no second opinion, if there was none
 */
public record CrossCheck(
    List<String> methods,
    List<String> compared,
    List<String> disagreements,
    Optional<String> leftOut) {
  /** Whether two methods finished and agree. */
  public boolean confirmed() {
    return leftOut.isEmpty() && disagreements.isEmpty();
  }
}
