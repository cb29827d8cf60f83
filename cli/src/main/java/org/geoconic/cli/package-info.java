/**
 * The {@code geoconic} command. Each subcommand parses its options, calls the library and prints.
 */
@NullMarked
package org.geoconic.cli;

import org.jspecify.annotations.NullMarked;
