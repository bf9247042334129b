/**
 * Families of semigroups: their classes under symmetry, their counts, and their work units.
 * Internal.
 */
@NullMarked
package egx.enumerate;

import org.jspecify.annotations.NullMarked;
