/** The HTML report. */
@NullMarked
package egx.driver.report;

import org.jspecify.annotations.NullMarked;
