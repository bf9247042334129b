/** Runs the work units of any job on Spark, and commits their results. */
@NullMarked
package egx.driver.spark;

import org.jspecify.annotations.NullMarked;
