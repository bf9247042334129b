/** Limits on work and time. A limit can stop a computation; it never decides a result. */
@NullMarked
package egx.compute.internal.budget;

import org.jspecify.annotations.NullMarked;
