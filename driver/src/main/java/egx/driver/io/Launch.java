package egx.driver.io;

/** How this process was started. */
public final class Launch {
  private Launch() {}

  /** Whether spark-submit started it, and so owns the master and the settings. */
  public static boolean isSubmitted() {
    return System.getProperty("spark.master") != null;
  }
}
