package egx.compute;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Semigroups for tests: those with known invariants, and seeded random ones. */
public final class Examples {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Examples() {}

  /** The lines of a file of expected values. */
  public static List<JsonNode> expected(String name) throws IOException {
    try (InputStream in = Examples.class.getResourceAsStream("/expected/" + name + ".jsonl")) {
      return JSON.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }

  public static long[][] generators(JsonNode line) {
    return JSON.convertValue(line.get("generators"), long[][].class);
  }

  /** A small homogeneous semigroup of dimension 2 to 6. */
  public static long[][] random(long seed) {
    Random random = new Random(seed);
    int d = 2 + random.nextInt(5);
    int alpha = new int[] {0, 0, 14, 6, 4, 3, 2}[d];
    return Semigroups.random(d, alpha, random.nextInt(7), random.nextInt(4) == 0, seed);
  }

  /** The generators with one row a string of digits. */
  public static long[][] digits(String rows) {
    return Arrays.stream(rows.split(" "))
        .map(row -> row.chars().mapToLong(c -> c - '0').toArray())
        .toArray(long[][]::new);
  }

  /**
   * The Stanley-Reisner ideal of the six-vertex projective plane: the complements of its triangles.
   */
  public static long[][] projectivePlaneIdeal() {
    return Arrays.stream(
            digits("111000 101100 100110 100011 110001 011010 001101 010110 001011 010101"))
        .map(face -> Arrays.stream(face).map(x -> 1 - x).toArray())
        .toArray(long[][]::new);
  }
}
