/** The options that several commands share, and what they open: surfaces, points and curves. */
@NullMarked
package org.geoconic.cli.option;

import org.jspecify.annotations.NullMarked;
