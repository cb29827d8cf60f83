/** A small JavaFX application round the editor's model. It is an example, not API. */
@NullMarked
package org.geoconic.samples.javafx;

import org.jspecify.annotations.NullMarked;
