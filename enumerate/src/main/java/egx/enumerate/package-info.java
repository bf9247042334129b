/** What every family gives a sweep: an {@link egx.enumerate.Enumeration}. Internal. */
@NullMarked
package egx.enumerate;

import org.jspecify.annotations.NullMarked;
