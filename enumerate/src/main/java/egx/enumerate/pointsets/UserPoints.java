package egx.enumerate.pointsets;

import static java.nio.charset.StandardCharsets.US_ASCII;

import egx.compute.TooLargeException;
import egx.enumerate.subsets.PermutationGroup;
import egx.math.budget.BadInputException;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import egx.math.semigroup.PointConfiguration;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's own points, with all their symmetries (Definition 10.7). Their order is forgotten. */
public final class UserPoints extends GroundSet {
  private static final int NAME_BYTES = 4;
  static final String NAME_PATTERN = "w[0-9a-f]{" + 2 * NAME_BYTES + "}";

  /** The group as a {@link PermutationGroup#ofChain chain of cosets}. */
  private final List<List<int[]>> chain;

  private final Map<List<Integer>, Long> cycleTypes = new HashMap<>();

  /** The points in their order, as JSON without spaces. */
  public final String text;

  private UserPoints(long[][] sorted, String text, int rank) {
    super(hashedName(text), sorted, PointConfiguration.compact(sorted), rank, alpha(sorted));
    this.text = text;
    long most = PermutationGroup.maxOrder(size());
    chain = PointConfiguration.symmetries(compact, most).orElseThrow(() -> tooSymmetric(most));
  }

  /** Refuses points that repeat, are not homogeneous, or pass a limit. */
  public static UserPoints of(long[][] given) {
    long[][] sorted = Vectors.copy(given);
    Arrays.sort(sorted, DESCENDING);
    try {
      int rank = PointConfiguration.checkedRank(given);
      // The distances must not overflow, because the ranking inside a hull needs them.
      PointConfiguration.squaredDiameter(sorted);
      return new UserPoints(sorted, Arrays.deepToString(sorted).replace(" ", ""), rank);
    } catch (TooLargeException e) {
      String cause = "the points are too large to sweep: " + e.getMessage();
      throw new BadInputException(cause + "; take fewer points or smaller coordinates");
    }
  }

  private BadInputException tooSymmetric(long most) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "the %,d points have more than %,d symmetries, too many to keep as a table; leave out"
                + " some points, or give the subsets that matter to `egx batch`",
            size(),
            most));
  }

  /** Labels depend on this name, so it must never change. */
  private static String hashedName(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(US_ASCII));
      return "w" + HexFormat.of().formatHex(digest, 0, NAME_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  /** A common sum counts only if it could be the alpha of a simplex. */
  private static @Nullable Long alpha(long[][] points) {
    try {
      Long sum = Generators.commonSum(points);
      return sum != null && sum > 0 && sum <= Integer.MAX_VALUE ? sum : null;
    } catch (ArithmeticException e) {
      return null;
    }
  }

  /** The order of the group. */
  public long groupOrder() {
    return chain.stream().mapToLong(cosets -> cosets.size() + 1).reduce(1, Math::multiplyExact);
  }

  @Override
  PermutationGroup buildGroup() {
    return PermutationGroup.ofChain(chain, size());
  }

  /** No point is ever forced here, so one pass over the group serves all counts. */
  @Override
  synchronized Map<List<Integer>, Long> cycleTypes(int[] forced) {
    if (cycleTypes.isEmpty()) {
      Stream<int[]> elements = group().images(IntStream.range(0, size()).toArray());
      elements.forEach(g -> cycleTypes.merge(Burnside.cycles(g, forced), 1L, Long::sum));
    }
    return cycleTypes;
  }
}
