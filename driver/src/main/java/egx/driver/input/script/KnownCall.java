package egx.driver.input.script;

import egx.driver.input.format.EntryDraft;
import egx.driver.input.format.InputException;
import egx.driver.input.format.Orientation;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The table of the functions and options of other systems that take a semigroup. Each row is one
 * way to read the argument, so a further function is a further name in its row.
 */
enum KnownCall {
  COLUMNS("toric(Markov|Groebner|Graver|Circuits|Ideal)|ToricIdeal|(markov|graver)4ti2"),

  /** Singular takes the columns of an intmat, and OSCAR the rows of a matrix. */
  BY_SYSTEM("toric_ideal"),

  /** These take a list of vectors, or the exponents of a curve. */
  ROWS(
      "(regularity|degree|codim|decompose\\w*|is[A-Z]\\w*)MA|(decomposeM|m)onomialAlgebra"
          + "|affineAlgebra|binomialIdeal|AffineSemigroup(ByGenerators)?"),

  /** A list of vectors is plain, but a matrix needs --rows or --columns. */
  VECTORS("monoid_algebra"),
  CURVE("regMonCurve|monomialCurveIdeal"),
  NUMERICAL("[nN]umericalSemigroup(By(Minimal)?Generators)?|semigroup(Ring|Ideal)"),
  MONOMIALS("map|hom|subring|monomialSubring|createMonomialSubalgebra"),
  HULL_OF_ROWS("conv|convex_hull|Polyhedron|(Lattice)?Polytope"),
  HULL_OF_COLUMNS("convexHull"),

  /** The option of a ring of Macaulay2. A flat list is a numerical semigroup. */
  DEGREES("Degrees"),

  /** The properties that define a polytope or a cone in polymake. */
  POINTS("POINTS|VERTICES"),
  RAYS("INPUT_RAYS|RAYS"),

  /** Replaces POINTS in a PointConfiguration, whose points do not stand for their hull. */
  CONFIGURATION("POINTS|VERTICES");

  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern names;

  KnownCall(String names) {
    this.names = Pattern.compile(names);
  }

  static Optional<KnownCall> named(String word) {
    return Arrays.stream(values()).filter(call -> call.names.matcher(word).matches()).findFirst();
  }

  /** Whether the call is written NAME => VALUE. */
  boolean isOption() {
    return this == DEGREES || this == POINTS || this == RAYS;
  }

  /** The points in an argument of numbers. The user's choice of rows or columns comes first. */
  long[][] points(Literal argument, EntryDraft entry) {
    boolean flat = argument.shape() == Literal.Shape.FLAT;
    if (flat && (this == CURVE || this == ROWS)) {
      return entry.curve(argument.rows()[0]);
    } else if (!flat && (this == CURVE || this == NUMERICAL || this == MONOMIALS)) {
      throw new InputException(argument.line(), "this call takes one list, not a matrix");
    } else if (this == NUMERICAL) {
      return argument.points(Orientation.COLUMNS);
    }
    entry.startsWithOne = this == POINTS || this == CONFIGURATION;
    entry.polytope |= this == HULL_OF_ROWS || this == HULL_OF_COLUMNS || this == POINTS;
    boolean isIntmat = argument.shape() == Literal.Shape.INTMAT;
    boolean isList = argument.shape() == Literal.Shape.LIST;
    Orientation usual =
        switch (this) {
          case COLUMNS, HULL_OF_COLUMNS -> Orientation.COLUMNS;
          case BY_SYSTEM -> isIntmat ? Orientation.COLUMNS : Orientation.ROWS;
          case VECTORS ->
              isIntmat ? Orientation.COLUMNS : isList ? Orientation.ROWS : Orientation.BY_FORMAT;
          default -> Orientation.ROWS;
        };
    return argument.points(entry.orientation.orElse(flat ? Orientation.COLUMNS : usual));
  }
}
