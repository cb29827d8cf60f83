/** Edits that take more than a line: weights, imports, and what a cut leaves of the work. */
@NullMarked
package org.geoconic.plugin.editor.internal.edit;

import org.jspecify.annotations.NullMarked;
