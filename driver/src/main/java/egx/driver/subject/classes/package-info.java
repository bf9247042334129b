/** The sweep of d and alpha as a subject. */
@NullMarked
package egx.driver.subject.classes;

import org.jspecify.annotations.NullMarked;
