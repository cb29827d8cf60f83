/** The editor's lock, its queue of commands and its background work. Nothing here knows a curve. */
@NullMarked
package org.geoconic.plugin.editor.internal.jobs;

import org.jspecify.annotations.NullMarked;
