package egx.compute.internal.lanes;

import java.util.Arrays;

/** Subsets of a simplex, each with the lanes in which it is present. */
final class FaceList {
  long[] faces;
  Lanes[] rows;
  int size;

  FaceList(int capacity) {
    faces = new long[capacity];
    rows = new Lanes[capacity];
  }

  /** Appends a subset, unless it is in no lane. */
  void add(long face, Lanes row) {
    if (row.isEmpty()) {
      return;
    }
    if (size == faces.length) {
      faces = Arrays.copyOf(faces, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
    }
    faces[size] = face;
    rows[size++] = row;
  }
}
