/** The test for a solid: every flaw of a mesh, and the faults that they add up to. */
@NullMarked
package org.geoconic.mesh.solid.internal.check;

import org.jspecify.annotations.NullMarked;
