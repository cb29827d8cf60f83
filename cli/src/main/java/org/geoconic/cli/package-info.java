/** The entry point of the {@code geoconic} command, which lists its commands. */
@NullMarked
package org.geoconic.cli;

import org.jspecify.annotations.NullMarked;
