/** What the editor writes beside scenes: exports, and the copies that outlive a crash. */
@NullMarked
package org.geoconic.plugin.editor.internal.storage;

import org.jspecify.annotations.NullMarked;
