/** Joins any triangles into oriented manifold sheets, without renumbering them. Not API. */
@NullMarked
package org.geoconic.mesh.internal.repair;

import org.jspecify.annotations.NullMarked;
