/**
 * Spans borders with caps. It sees borders as points in space and knows nothing of cuts. Not API.
 */
@NullMarked
package org.geoconic.mesh.solid.internal.cap;

import org.jspecify.annotations.NullMarked;
