/** The adapter for JavaFX, which needs {@code org.openjfx:javafx-graphics}. */
@NullMarked
package org.geoconic.plugin.host.javafx;

import org.jspecify.annotations.NullMarked;
