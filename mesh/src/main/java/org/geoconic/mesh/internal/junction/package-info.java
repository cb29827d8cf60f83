/**
 * Joins T-junctions: places where a vertex of one open edge lies in the middle of another. CAD
 * programs make them when they divide neighbouring faces into triangles one at a time.
 */
@NullMarked
package org.geoconic.mesh.internal.junction;

import org.jspecify.annotations.NullMarked;
