/** Where results go: the terminal, JSON, and files that are written all or none. */
@NullMarked
package org.geoconic.cli.output;

import org.jspecify.annotations.NullMarked;
