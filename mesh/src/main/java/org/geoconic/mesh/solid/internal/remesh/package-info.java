/** A surface that can be edited an edge at a time, for patches and shells. Not API. */
@NullMarked
package org.geoconic.mesh.solid.internal.remesh;

import org.jspecify.annotations.NullMarked;
