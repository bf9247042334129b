package egx.engine.invariants;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The catalogue of what egx records of a semigroup. The columns of the tables and the views, the
 * fingerprint, the checks of verify, the answers of analyze and the help all follow from it.
 *
 * <p>The invariants up to {@link #NORMAL} are in every row, and the others are optional. The name
 * of a constant, in lower case, is the name of its column. A new constant goes at the end, because
 * stored fingerprints depend on the order. The compiler then asks for a case in {@link
 * Pipeline#values}, in {@link #dependsOnTheLattice} and in {@code ReferenceInvariants}.
 */
public enum Invariant {
  DIM("int32", 0, "The Krull dimension of K[B]."),
  CODIM("int32", 0, "The number of minimal generators, less `dim`."),
  DEGREE("int64", 0, "The multiplicity of K[B]."),
  REG("int64", 0, "The regularity of K[B]. That of its ideal is one more."),
  SLACK("int64", 0, "`degree - codim - reg`. It is 1 for a polynomial ring."),
  SIMPLICIAL("boolean", 0, "Whether the cone has `dim` extremal rays."),
  RAYS("int32", 0, "The number of the extremal rays of the cone."),
  SUMMANDS("int64", 0, "The order of G(B)/G(A), where A is generated on the extremal rays."),
  NORMAL(
      "boolean",
      0,
      "Whether K[B] is normal. For a polytope that was given as such, whether it is `idp`."),
  MODULE_GENERATORS("int64", 5, "The size of B_A."),
  DEPTH("int32", 3, "The depth of K[B]."),
  COHEN_MACAULAY("boolean", 3, "Whether `depth` is `dim`."),
  GORENSTEIN("boolean", 4, "Whether K[B] is Gorenstein."),
  BUCHSBAUM("boolean", 5, "Whether K[B] is Buchsbaum."),
  SEMINORMAL("boolean", 2, "Whether K[B] is seminormal."),
  H_VECTOR(
      "list<int64>", 4, "The coefficients of h, where the Hilbert series is h(t) / (1 - t)^dim."),
  HILBERT_THRESHOLD(
      "int64", 4, "The least n ≥ 0 from which the Hilbert function is its polynomial."),
  REDUCTION_NUMBER("int64", 5, "The highest degree in B_A."),
  VERY_AMPLE("boolean", 2, "Whether B has finitely many holes."),
  HIGHEST_HOLE(
      "int64",
      3,
      "The highest degree of a hole: 0 if B is normal, and null if it is not very ample."),
  SMOOTH("boolean", 1, "Whether the projective variety is smooth."),
  IDEAL_GENERATORS("int64", 7, "The number of minimal generators of the toric ideal."),
  GENERATOR_DEGREE(
      "int64",
      7,
      "The highest degree of a minimal generator of the toric ideal; 0 for a polynomial ring."),
  SYZYGY_DEGREES(
      "list<int64>",
      9,
      "For i from 1 to the projective dimension, the highest degree of an i-th syzygy."),
  BETTI(
      "list<list<int64>>",
      9,
      "The Betti numbers that are not 0, each as i, degree and rank, by rising i and then degree."),
  ON_LINES("boolean", 1, "Whether the generators lie on `dim` - 1 parallel lines."),
  CONE("boolean", 1, "Whether the variety is a cone over a smaller one. A point is not."),
  LATTICE_INDEX(
      "int64",
      1,
      "The index of the lattice that the generators span in the lattice of their hull. It is 1"
          + " except for a polytope that was given as such."),
  IDP(
      "boolean",
      4,
      "Whether the hull P has the integer decomposition property: each lattice point of kP is a sum"
          + " of k lattice points of P."),
  LATTICE_POINTS("int64", 1, "The number of lattice points of the hull P."),
  INTERIOR_POINTS("int64", 1, "The number of lattice points in the interior of P."),
  FACETS("int64", 1, "The number of facets of P."),
  FULL("boolean", 1, "Whether every lattice point of P is a generator."),
  H_STAR(
      "list<int64>",
      1,
      "The coefficients of h*, where the Ehrhart series of P is h*(t) / (1 - t)^dim."),
  WIDTH("int64", 2, "The lattice width of P."),
  GRAVER_DEGREE("int64", 9, "The highest degree of a primitive binomial; 0 for a polynomial ring."),
  SINGULAR_DIM(
      "int32",
      2,
      "The dimension of the singular locus of the projective variety; -1 if there is none."),
  CM_TYPE("int64", 4, "The Cohen-Macaulay type; null if K[B] is not Cohen-Macaulay."),
  LEVEL(
      "boolean",
      4,
      "Whether K[B] is Cohen-Macaulay and its canonical module is generated in one degree."),
  NEARLY_GORENSTEIN(
      "boolean",
      4,
      "Whether K[B] is Cohen-Macaulay and the trace of its canonical module holds every"
          + " generator.");

  /** The columns that {@code --properties} asks for. */
  public static final List<Invariant> PROPERTIES =
      List.copyOf(EnumSet.range(MODULE_GENERATORS, SEMINORMAL));

  /** These, like the {@link #PROPERTIES}, also have a value without a standard grading. */
  private static final Set<Invariant> UNGRADED =
      EnumSet.of(DIM, CODIM, SIMPLICIAL, RAYS, SUMMANDS, NORMAL, CM_TYPE, NEARLY_GORENSTEIN);

  private final String key = name().toLowerCase(Locale.ROOT);
  private final String type;
  private final int cost;
  private final String description;

  Invariant(String type, int cost, String description) {
    this.type = type;
    this.cost = cost;
    this.description = description;
  }

  public static Optional<Invariant> named(String key) {
    return Arrays.stream(values()).filter(invariant -> invariant.key.equals(key)).findFirst();
  }

  public static List<Invariant> optional() {
    return Arrays.stream(values()).filter(Invariant::isOptional).toList();
  }

  /** The name of the column, and of the key in JSON. */
  public String key() {
    return key;
  }

  /** The type of the column: int32, int64, boolean, a list of int64, or a list of such lists. */
  public String type() {
    return type;
  }

  /**
   * A rough rank of the work in a block: 0 for the columns of every row, up to 9 for a resolution.
   * Columns of a lower rank are computed first.
   */
  public int cost() {
    return cost;
  }

  public boolean isList() {
    return type.startsWith("list");
  }

  public String description() {
    return description;
  }

  /**
   * Whether a job computes the column only on request. Such a column is null where it passes a
   * limit.
   */
  public boolean isOptional() {
    return compareTo(NORMAL) > 0;
  }

  /** Whether the value can change if a polytope keeps a larger lattice than its points span. */
  public boolean dependsOnTheLattice() {
    return switch (this) {
      case NORMAL, VERY_AMPLE, HIGHEST_HOLE, SMOOTH, LATTICE_INDEX, IDP, H_STAR, WIDTH -> true;
      case DIM, CODIM, DEGREE, REG, SLACK, SIMPLICIAL, RAYS, SUMMANDS, ON_LINES, CONE -> false;
      case DEPTH, COHEN_MACAULAY, GORENSTEIN, BUCHSBAUM, SEMINORMAL, H_VECTOR -> false;
      case HILBERT_THRESHOLD, MODULE_GENERATORS, REDUCTION_NUMBER, IDEAL_GENERATORS -> false;
      case GENERATOR_DEGREE, SYZYGY_DEGREES, BETTI, GRAVER_DEGREE -> false;
      case LATTICE_POINTS, INTERIOR_POINTS, FACETS, FULL -> false;
      case SINGULAR_DIM, CM_TYPE, LEVEL, NEARLY_GORENSTEIN -> false;
    };
  }

  /** Whether only a semigroup with a standard grading has the invariant. */
  boolean needsGrading() {
    return !UNGRADED.contains(this) && !PROPERTIES.contains(this);
  }
}
