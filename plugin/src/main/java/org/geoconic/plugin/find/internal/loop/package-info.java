/** Girths and plane sections, as exact lines across a mesh's faces. */
@NullMarked
package org.geoconic.plugin.find.internal.loop;

import org.jspecify.annotations.NullMarked;
