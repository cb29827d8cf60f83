/** VTK's legacy and XML files, as datasets of points, cells and arrays. */
@NullMarked
package org.geoconic.mesh.io.internal.vtk;

import org.jspecify.annotations.NullMarked;
