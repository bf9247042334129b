/** The tables, and how they are written to and read from Parquet. */
@NullMarked
package egx.results.table;

import org.jspecify.annotations.NullMarked;
