/** The sweeps of d and alpha, and within a user's points, as subjects. */
@NullMarked
package egx.driver.subject.classes;

import org.jspecify.annotations.NullMarked;
