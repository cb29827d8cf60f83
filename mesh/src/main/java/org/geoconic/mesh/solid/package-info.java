/**
 * Solids: meshes that enclose a volume, so that they can be printed.
 *
 * <p>{@link org.geoconic.mesh.solid.Solidity#of} tests a mesh with exact arithmetic, both as it is
 * and as the 32-bit floats of an STL file, and says why and where it fails. {@link
 * org.geoconic.mesh.solid.Filling} closes the holes of a scan, and {@link
 * org.geoconic.mesh.solid.Shell} gives a surface a thickness.
 */
@NullMarked
package org.geoconic.mesh.solid;

import org.jspecify.annotations.NullMarked;
