/** Short programs that the manual quotes and the tests run. They are examples, not API. */
@NullMarked
package org.geoconic.samples.programs;

import org.jspecify.annotations.NullMarked;
