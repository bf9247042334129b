/** What every run has, whatever it is about: work units, their output, and the verdict. */
@NullMarked
package egx.driver.run;

import org.jspecify.annotations.NullMarked;
