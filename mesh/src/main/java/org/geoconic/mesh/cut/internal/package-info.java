/**
 * What the steps of a cut share, what comes before them (joining loose ends) and what comes after
 * (finding points on a piece). Not API.
 */
@NullMarked
package org.geoconic.mesh.cut.internal;

import org.jspecify.annotations.NullMarked;
