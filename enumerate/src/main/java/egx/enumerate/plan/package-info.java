/** Cuts a family into work units of about equal cost. Nothing here can change a result. */
@NullMarked
package egx.enumerate.plan;

import org.jspecify.annotations.NullMarked;
