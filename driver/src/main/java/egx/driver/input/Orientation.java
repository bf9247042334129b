package egx.driver.input;

/** Which lines of a matrix are the generators. */
public enum Orientation {
  ROWS,
  COLUMNS,

  /** As the format says; where it does not say, the input is refused. */
  BY_FORMAT;

  /** This orientation if the user chose it, else the format's. */
  Orientation orElse(Orientation ofFormat) {
    return this == BY_FORMAT ? ofFormat : this;
  }
}
