/** SQL over runs, on DuckDB or on Spark SQL, with the same views. */
@NullMarked
package egx.driver.query;

import org.jspecify.annotations.NullMarked;
