package egx.results.table;

/**
 * A row of the table audit: an answer as the job itself gave it, whether or not it is stored.
 *
 * @param kind why it was drawn; those of kind {@link #UNIFORM} come in a random order
 * @param method the name of the method that found reg
 * @param everyField whether the job claimed the row for every field
 */
public record AuditRow(int unit, String kind, String method, boolean everyField, SemigroupRow row) {
  /** The kind of the rows that are a uniform sample of their unit. */
  public static final String UNIFORM = "uniform";

  /** The kind of those that are a uniform sample of the least slack that is not stored. */
  public static final String MARGIN = "margin";

  /**
   * The kind of those that are a uniform sample of the classes that the job's condition excludes.
   */
  public static final String EXCLUDED = "excluded";
}
