/** Meshes made by code, which the command line and the editor open as {@code sample:NAME}. */
@NullMarked
package org.geoconic.samples;

import org.jspecify.annotations.NullMarked;
