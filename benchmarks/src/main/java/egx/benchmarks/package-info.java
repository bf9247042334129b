/** JMH benchmarks of the hot loops, and the Java halves of the comparisons in run.py. */
@NullMarked
package egx.benchmarks;

import org.jspecify.annotations.NullMarked;
