/** Adjacency, repair and search in flat arrays, shared by Geoconic's modules. Not API. */
@NullMarked
package org.geoconic.mesh.internal;

import org.jspecify.annotations.NullMarked;
