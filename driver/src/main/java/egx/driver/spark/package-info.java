/** Runs work units as tasks of Spark. It may use egx.driver.job and the packages below it. */
@NullMarked
package egx.driver.spark;

import org.jspecify.annotations.NullMarked;
