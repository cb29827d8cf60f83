/** One class for each command. Each parses its options, calls the library and reports. */
@NullMarked
package org.geoconic.cli.command;

import org.jspecify.annotations.NullMarked;
