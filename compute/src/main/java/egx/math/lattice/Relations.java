package egx.math.lattice;

import egx.math.budget.Budget;
import egx.math.budget.Lazy;
import java.util.Arrays;
import java.util.function.ToLongBiFunction;

/** The integer linear relations among some vectors, and short ways to write others in them. */
public final class Relations {
  /** A basis of the relations that has no negative entry in a column where one of them starts. */
  public final long[][] hermiteBasis;

  private final int width;
  private final int count;
  private final Lattice graph;
  private final Lazy<long[][]> shortBasis;

  public Relations(long[][] vectors) {
    this(vectors, Budget.unlimited());
  }

  /** Brings the rows (vector i, unit vector i) to echelon form. A row (0, u) is a relation u. */
  public Relations(long[][] vectors, Budget budget) {
    budget.spend((long) vectors.length * vectors.length * vectors[0].length / 4);
    width = vectors[0].length;
    count = vectors.length;
    long[][] rows = new long[count][];
    for (int i = 0; i < count; i++) {
      rows[i] = Arrays.copyOf(vectors[i], width + count);
      rows[i][width + i] = 1;
    }
    graph = Lattice.within64Bits(rows);
    int rank = (int) Arrays.stream(graph.pivots()).filter(column -> column < width).count();
    long[][] relations = Arrays.copyOfRange(graph.basis(), rank, count);
    hermiteBasis = Vectors.map(relations, row -> Arrays.copyOfRange(row, width, width + count));
    shortBasis = new Lazy<>(() -> shortened(Vectors.copy(hermiteBasis), budget));
  }

  private static long[][] shortened(long[][] basis, Budget budget) {
    ToLongBiFunction<long[], long[]> inner =
        (a, b) -> {
          budget.spend(1 + a.length / 8);
          return Vectors.dot(a, b);
        };
    Vectors.shorten(basis, basis, inner);
    return basis;
  }

  /** The {@link #shortBasis}, or a {@link ReducedBasis} if the Hermite form overflows. */
  public static long[][] shortBasisOf(long[][] vectors, Budget budget) {
    try {
      return new Relations(vectors, budget).shortBasis();
    } catch (ArithmeticException e) {
      return ReducedBasis.ofRelations(vectors, budget);
    }
  }

  /** A basis of the relations in which no vector gets shorter by adding a multiple of another. */
  public long[][] shortBasis() {
    return shortBasis.get();
  }

  /** Small integer coefficients that write the target, which must be in the vectors' lattice. */
  public long[] express(long[] target) {
    long[] rest = graph.reduce(Arrays.copyOf(target, width + count));
    long[] coefficients = Vectors.times(-1, Arrays.copyOfRange(rest, width, width + count));
    Vectors.shorten(new long[][] {coefficients}, shortBasis(), Vectors::dot);
    return coefficients;
  }
}
