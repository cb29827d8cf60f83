/** Turns the datasets of VTK into meshes, and back. */
@NullMarked
package org.geoconic.mesh.io.internal.vtk.mesh;

import org.jspecify.annotations.NullMarked;
