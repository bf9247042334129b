package egx.enumerate.pointsets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The copies of a hull, which a pruned sweep searches as one, and the maps onto them (Definition
 * 11.12). Stored plans depend on the copies and on their leader, so neither may change.
 */
public final class HullCopies {
  /** Up to this alpha, the copies of a polygon in d = 3 include its images under affine maps. */
  private static final int MAX_ALPHA = 16;

  /** The function a·x + b·y − least, which is 0 at some vertex and negative at none. */
  private record Form(long a, long b, long least) {
    long at(long[] point) {
      return a * point[0] + b * point[1] - least;
    }

    boolean isBefore(Form other) {
      return a != other.a ? a < other.a : b < other.b;
    }
  }

  /**
   * Affine maps that differ by translations. The new coordinates are three forms of sum alpha −
   * spare, and each way to share out the spare amount among them gives one map.
   */
  private record Frame(Form x, Form y, Form z, int spare) {}

  private final GroundSet ground;
  private final GroundSetHull hull;

  /** Empty if the copies are just the images under the symmetries of the ground set. */
  private final List<Frame> frames = new ArrayList<>();

  private final List<Frame> toLeader = new ArrayList<>();
  private int[] leader;

  HullCopies(GroundSet ground, GroundSetHull hull) {
    this.ground = ground;
    this.hull = hull;
    leader = hull.vertices();
    if (ground instanceof DilatedSimplex simplex
        && simplex.d() == 3
        && hull.rank() == 3
        && simplex.alpha() <= MAX_ALPHA) {
      findFrames(simplex.alpha());
    }
    for (Frame frame : frames) {
      // All that is spare goes to the first coordinate: that gives the least numbers.
      int[] image = image(frame, 0, 0, hull.vertices());
      Arrays.sort(image);
      int order = Arrays.compare(image, leader);
      if (order < 0) {
        leader = image;
        toLeader.clear();
      }
      if (order <= 0) {
        toLeader.add(frame);
      }
    }
  }

  /** Lists the frames. A new coordinate changes by at most alpha along two sides, which fix it. */
  private void findFrames(int alpha) {
    long[][] vertices = ground.get(hull.vertices());
    long[] s = {vertices[1][0] - vertices[0][0], vertices[1][1] - vertices[0][1]};
    long[] t = {vertices[2][0] - vertices[0][0], vertices[2][1] - vertices[0][1]};
    long determinant = s[0] * t[1] - s[1] * t[0];
    List<Form> narrow = new ArrayList<>();
    for (int i = -alpha; i <= alpha; i++) {
      for (int j = -alpha; j <= alpha; j++) {
        long a = i * t[1] - j * s[1];
        long b = j * s[0] - i * t[0];
        if (a % determinant == 0 && b % determinant == 0) {
          Form form = form(a / determinant, b / determinant, vertices);
          if (Arrays.stream(vertices).allMatch(vertex -> form.at(vertex) <= alpha)) {
            narrow.add(form);
          }
        }
      }
    }
    for (Form x : narrow) {
      for (Form y : narrow) {
        if (Math.abs(x.a * y.b - x.b * y.a) == 1) {
          Form z = form(-x.a - y.a, -x.b - y.b, vertices);
          long spare = alpha + x.least + y.least + z.least;
          if (spare >= 0) {
            frames.add(new Frame(x, y, z, (int) spare));
          }
        }
      }
    }
  }

  private static Form form(long a, long b, long[][] vertices) {
    long least = Long.MAX_VALUE;
    for (long[] vertex : vertices) {
      least = Math.min(least, a * vertex[0] + b * vertex[1]);
    }
    return new Form(a, b, least);
  }

  /** Maps a set by a frame, with these shares of the spare amount for y and for z. */
  private int[] image(Frame frame, int toY, int toZ, int[] set) {
    int[] image = new int[set.length];
    for (int i = 0; i < set.length; i++) {
      long[] point = ground.get(set[i]);
      long x = frame.x.at(point) + frame.spare - toY - toZ;
      long[] moved = {x, frame.y.at(point) + toY, frame.z.at(point) + toZ};
      image[i] = ground.indexOf(moved);
    }
    return image;
  }

  /** The vertices of the leader. */
  int[] leader() {
    return leader;
  }

  boolean isLeader() {
    return Arrays.equals(leader, hull.vertices());
  }

  /** The number of copies, including the hull itself. */
  long count() {
    if (frames.isEmpty()) {
      return ground.group().order() / hull.stabilizer().order();
    }
    return frames.stream().mapToLong(frame -> (frame.spare + 1L) * (frame.spare + 2) / 2).sum()
        / toLeader.size();
  }

  /**
   * The classes of all copies of a set of the leader, or none unless the set is the first in its
   * orbit under the automorphisms of the leader (Lemma 11.13).
   */
  List<Representative> representatives(long[] mask) {
    int[] set = BitSet.valueOf(mask).stream().toArray();
    Stream<int[]> orbit =
        frames.isEmpty()
            ? hull.stabilizer().images(set)
            : toLeader.stream().map(frame -> image(frame, 0, 0, set));
    if (!Arrays.equals(mask, hull.mask(hull.places(orbit).min(Arrays::compare).orElseThrow()))) {
      return List.of();
    }
    Set<Representative> all = new TreeSet<>(Comparator.comparing(Representative::position));
    all.add(Representative.of(ground, set));
    for (Frame frame : frames) {
      // The other orders of three forms only permute the coordinates.
      if (frame.x.isBefore(frame.y) && frame.y.isBefore(frame.z)) {
        for (int toY = 0; toY <= frame.spare; toY++) {
          for (int toZ = 0; toY + toZ <= frame.spare; toZ++) {
            all.add(Representative.of(ground, image(frame, toY, toZ, set)));
          }
        }
      }
    }
    return List.copyOf(all);
  }
}
