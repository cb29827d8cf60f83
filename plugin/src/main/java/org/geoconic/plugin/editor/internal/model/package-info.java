/** What is edited: documents, their history, and the results that are derived from them. */
@NullMarked
package org.geoconic.plugin.editor.internal.model;

import org.jspecify.annotations.NullMarked;
