package egx.compute.internal.lanes;

import java.util.Arrays;

/** Subsets of a simplex, each with the lanes in which it is present. */
final class FaceList {
  int[] faces;
  long[][] rows;
  int size;

  FaceList(int capacity) {
    faces = new int[capacity];
    rows = new long[capacity][];
  }

  /** Appends a subset, unless it is in no lane. */
  void add(int face, long[] row) {
    if (Lanes.isEmpty(row)) {
      return;
    }
    if (size == faces.length) {
      faces = Arrays.copyOf(faces, 2 * size);
      rows = Arrays.copyOf(rows, 2 * size);
    }
    faces[size] = face;
    rows[size++] = row;
  }

  /** Notes in a table by subset where each entry from {@code start} on is, counting from 1. */
  void index(int start, int[] table) {
    for (int i = start; i < size; i++) {
      table[faces[i]] = i + 1;
    }
  }

  /** Undoes {@link #index}. */
  void unindex(int start, int[] table) {
    for (int i = start; i < size; i++) {
      table[faces[i]] = 0;
    }
  }

  /** The lanes of a subset, by the table. */
  long[] row(int face, int[] table) {
    return table[face] == 0 ? Lanes.NONE : rows[table[face] - 1];
  }
}
