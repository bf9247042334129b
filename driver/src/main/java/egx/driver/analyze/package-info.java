/** Everything about one semigroup, as text and as JSON. */
@NullMarked
package egx.driver.analyze;

import org.jspecify.annotations.NullMarked;
