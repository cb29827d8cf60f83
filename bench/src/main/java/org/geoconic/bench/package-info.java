/**
 * JMH benchmarks, the comparison with peers and long test runs. Run them with {@code bench/run}.
 */
@NullMarked
package org.geoconic.bench;

import org.jspecify.annotations.NullMarked;
