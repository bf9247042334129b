package egx.math.polytope;

import egx.math.budget.Budget;
import egx.math.lattice.Tableau;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The lattice points of a cell with coordinates in [0, 1). Scaled by the volume, they are a group
 * of that order under addition modulo the volume. It is held in echelon form.
 */
final class Parallelepiped {
  /** A test of a point. The degree means nothing unless a grading gives each generator degree 1. */
  interface PointTest {
    boolean test(long[] scaled, int degree);
  }

  private final long volume;
  private final Budget budget;

  /** For each coordinate, an element that starts there with a divisor of the volume; or null. */
  private final long[] @Nullable [] rows;

  private long order = 1;
  private int lastRow = -1;

  /** The points of the basis of a tableau, whose columns span the lattice. */
  Parallelepiped(Tableau cell, Budget budget) {
    this.budget = budget;
    volume = cell.volume;
    rows = new long[cell.rows.length][];
    for (int j = 0; order < volume; j++) {
      if (cell.rowOf[j] < 0) {
        add(cell, j);
      }
    }
  }

  /** Adds the point of a column to the group, by Euclid's algorithm on each coordinate in turn. */
  private void add(Tableau cell, int column) {
    long[] rest = new long[rows.length];
    Arrays.setAll(rest, i -> Math.floorMod(cell.rows[i][column], volume));
    for (int k = 0; k < rows.length; k++) {
      if (rest[k] != 0) {
        long[] row = rows[k] == null ? new long[rows.length] : rows[k];
        row[k] = row[k] == 0 ? volume : row[k];
        long before = row[k];
        while (rest[k] != 0) {
          long times = row[k] / rest[k];
          for (int i = k; i < row.length; i++) {
            row[i] = Math.floorMod(row[i] - Math.multiplyExact(times, rest[i]), volume);
          }
          long[] remainder = row;
          row = rest;
          rest = remainder;
        }
        rows[k] = row;
        lastRow = Math.max(lastRow, k);
        order *= before / row[k];
      }
    }
  }

  /** Whether a test holds for every point. The test must not keep or change the array. */
  boolean holdsAtEveryPoint(PointTest test) {
    return holdsFrom(new long[rows.length], test);
  }

  /** Tests the points whose coordinates lie in (0, 1] where those of this corner are 1. */
  boolean holdsFrom(long[] corner, PointTest test) {
    long[] least = new long[rows.length];
    Arrays.setAll(least, i -> Long.signum(corner[i]));
    return holdsFrom(0, corner, (int) Vectors.sum(least), least, Long.MAX_VALUE, test);
  }

  /** Tests all points whose coordinates add up to at most 1, and perhaps some others. */
  boolean holdsAtLowPoints(PointTest test) {
    return holdsFrom(0, new long[rows.length], 0, new long[rows.length], volume, test);
  }

  /** Row k leaves the coordinates before k alone, so those that it has fixed use up the room. */
  private boolean holdsFrom(
      int k, long[] start, int startDegree, long[] least, long room, PointTest test) {
    long[] row = rows[k];
    if (row == null) {
      return k > lastRow
          ? test.test(start, startDegree)
          : holdsFrom(k + 1, start, startDegree, least, room, test);
    }
    long[] point = start.clone();
    int degree = startDegree;
    long step = Vectors.sum(row) / volume;
    for (long left = volume / row[k]; left > 0; left--) {
      budget.spend(1 + rows.length / 4);
      if (point[k] <= room
          && !(k == lastRow
              ? test.test(point, degree)
              : holdsFrom(k + 1, point, degree, least, room - point[k], test))) {
        return false;
      }
      // Each coordinate that passes 1 is lowered by 1, and so is the degree.
      long change = step - (row.length - k);
      for (int i = k; i < row.length; i++) {
        long lowered = point[i] - volume + row[i];
        long stays = (lowered - least[i]) >> 63;
        point[i] = lowered + (volume & stays);
        change -= stays;
      }
      degree += (int) change;
    }
    return true;
  }
}
