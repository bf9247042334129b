/** The kinds of run. Only {@link egx.driver.subject.Subjects} tells them apart. */
@NullMarked
package egx.driver.subject;

import org.jspecify.annotations.NullMarked;
