/**
 * Solids: meshes that enclose a volume, so that they can be printed.
 *
 * <p>{@link org.geoconic.mesh.solid.Solidity#of} tests a mesh with exact arithmetic, both as it is
 * and as the 32-bit floats of an STL file, and says why and where it fails.
 */
@NullMarked
package org.geoconic.mesh.solid;

import org.jspecify.annotations.NullMarked;
