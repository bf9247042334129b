/** Reads semigroups in the forms that users bring. docs/input.md lists them. */
@NullMarked
package egx.driver.input;

import org.jspecify.annotations.NullMarked;
