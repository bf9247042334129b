package egx.compute;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable vector of integers. Points are ordered lexicographically. */
public final class LatticePoint implements Comparable<LatticePoint> {
  private final long[] coordinates;

  private LatticePoint(long[] coordinates) {
    this.coordinates = coordinates;
  }

  /** The point with these coordinates. */
  public static LatticePoint of(long... coordinates) {
    return new LatticePoint(coordinates.clone());
  }

  static List<LatticePoint> listOf(long[][] vectors) {
    return Arrays.stream(vectors).map(LatticePoint::of).toList();
  }

  /** A copy of the coordinates. */
  public long[] toArray() {
    return coordinates.clone();
  }

  @Override
  public int compareTo(LatticePoint other) {
    return Arrays.compare(coordinates, other.coordinates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LatticePoint point && Arrays.equals(coordinates, point.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  /** Prints as {@code (3,1)}. */
  @Override
  public String toString() {
    return Arrays.stream(coordinates).mapToObj(Long::toString).collect(joining(",", "(", ")"));
  }
}
