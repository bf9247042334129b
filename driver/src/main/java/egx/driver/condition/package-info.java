/**
 * The conditions of {@code --where} and {@code --conjecture}: a part of DuckDB's SQL, evaluated
 * exactly. The text is never given to an engine on the executors, so it can run no code and touch
 * no file. Start at {@link egx.driver.condition.Condition}.
 */
@NullMarked
package egx.driver.condition;

import org.jspecify.annotations.NullMarked;
