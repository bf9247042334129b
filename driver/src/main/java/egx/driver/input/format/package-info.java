/**
 * A reader for each format of data, which turns the text of one entry into its points. The readers
 * share the {@link egx.driver.input.format.Tokenizer} and the draft of an entry with those of
 * scripts. It may use egx.driver.io and the modules below the driver.
 */
@NullMarked
package egx.driver.input.format;

import org.jspecify.annotations.NullMarked;
