/** What the editor needs to know of a mesh itself: its rims, its creases and its unit. */
@NullMarked
package org.geoconic.plugin.editor.internal.shape;

import org.jspecify.annotations.NullMarked;
