package egx.compute.internal.lattice;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The vectors that lie outside the span of the others, and so occur in no relation. */
public final class Apexes {
  private Apexes() {}

  /** In the Hermite form of the vectors as columns, each has a row with no other entry. */
  public static BitSet of(long[][] vectors) {
    long[][] forms = Vectors.transpose(Lattice.spannedBy(vectors).coordinates(vectors));
    BitSet apexes = new BitSet();
    for (long[] row : Lattice.spannedBy(forms).basis()) {
      int[] filled = IntStream.range(0, row.length).filter(p -> row[p] != 0).toArray();
      if (filled.length == 1) {
        apexes.set(filled[0]);
      }
    }
    return apexes;
  }

  /** The other vectors, in their order. */
  public static long[][] without(long[][] vectors) {
    BitSet apexes = of(vectors);
    return IntStream.range(0, vectors.length)
        .filter(p -> !apexes.get(p))
        .mapToObj(p -> vectors[p])
        .toArray(long[][]::new);
  }
}
