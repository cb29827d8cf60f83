/**
 * What the mouse does. A tool is one class that implements {@link
 * org.geoconic.plugin.editor.internal.tools.EditorTool}, and one constant of the public enum.
 */
@NullMarked
package org.geoconic.plugin.editor.internal.tools;

import org.jspecify.annotations.NullMarked;
