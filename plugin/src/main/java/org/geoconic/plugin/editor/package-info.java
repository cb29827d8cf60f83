/**
 * The editor without a window. A host passes pick rays and commands to an {@link
 * org.geoconic.plugin.editor.Editor}, and paints the drawing and the state that it gives back.
 *
 * <p>Inside, every edit makes a new immutable document, and undo steps through those. Curves,
 * regions and distances are derived from the current document in the background; until they arrive,
 * the ones before stay in view. This package joins the internal ones: a session holds the state,
 * and the editor turns each call into a command on it.
 */
@NullMarked
package org.geoconic.plugin.editor;

import org.jspecify.annotations.NullMarked;
