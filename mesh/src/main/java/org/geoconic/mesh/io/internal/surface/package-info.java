/** What mesh formats share: gathering polygons into triangles, colours and textures. */
@NullMarked
package org.geoconic.mesh.io.internal.surface;

import org.jspecify.annotations.NullMarked;
