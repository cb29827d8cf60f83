/** What the painters share. Not part of the API. */
@NullMarked
package org.geoconic.plugin.drawing.internal;

import org.jspecify.annotations.NullMarked;
