/** The bit-sliced kernel: many semigroups with one hull, one bit each. See docs/method.md. */
@NullMarked
package egx.compute.internal.lanes;

import org.jspecify.annotations.NullMarked;
