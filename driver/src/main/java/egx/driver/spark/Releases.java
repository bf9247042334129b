package egx.driver.spark;

import java.util.Optional;
import java.util.regex.Pattern;

/** The releases of Spark that the job jar runs on. */
public final class Releases {
  private static final Pattern SUPPORTED = Pattern.compile("(3\\.5|4\\.[012])\\..*");

  private Releases() {}

  /** Why the submitter's release will not do, if it will not. Vendors append to its number. */
  public static Optional<String> objection() {
    String found = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    return SUPPORTED.matcher(found).matches()
        ? Optional.empty()
        : Optional.of(
            "this is Spark " + found + ", but egx-job.jar runs on Spark 3.5, 4.0, 4.1 and 4.2");
  }
}
