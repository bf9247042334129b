package egx.results.table;

/**
 * A column of the table semigroups that holds an invariant.
 *
 * @param type int32, int64, boolean or string, or a list of int64 or of such lists, as in {@code
 *     list<int64>}
 */
public record Field(String name, String type, boolean nullable, String description) {
  /** How many lists lie around a number. */
  public int depth() {
    return (int) type.chars().filter(letter -> letter == '<').count();
  }

  /** Whether this release can read it. */
  public boolean isKnown() {
    return name != null
        && name.matches("[a-z][a-z0-9_]*")
        && type != null
        && type.matches("int32|int64|boolean|string|(list<){1,3}int64>{1,3}");
  }

  /** In Parquet's notation. */
  String declaration() {
    return (nullable ? "optional " : "required ") + declaration(name, depth());
  }

  private String declaration(String called, int depth) {
    if (type.equals("string")) {
      return "binary " + called + " (STRING);";
    }
    if (depth == 0) {
      return (depth() == 0 ? type : "int64") + " " + called + ";";
    }
    return "group "
        + called
        + " (LIST) { repeated group list { required "
        + declaration("element", depth - 1)
        + " } }";
  }
}
