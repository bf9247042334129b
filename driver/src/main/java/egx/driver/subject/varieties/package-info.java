/** The sweep by degree as a subject, with the checks that it is complete. */
@NullMarked
package egx.driver.subject.varieties;

import org.jspecify.annotations.NullMarked;
