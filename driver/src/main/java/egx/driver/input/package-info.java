/**
 * Decodes an input, cuts it into its entries, and hands each to the reader of its format; {@link
 * egx.driver.input.InputReader} describes the stages. It may use its subpackages, egx.driver.io and
 * the modules below the driver.
 */
@NullMarked
package egx.driver.input;

import org.jspecify.annotations.NullMarked;
