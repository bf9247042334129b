/** The Spark jobs: their work units, what executors do with them, and the driver's part. */
@NullMarked
package egx.driver.job;

import org.jspecify.annotations.NullMarked;
