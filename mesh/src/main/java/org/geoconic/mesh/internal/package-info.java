/**
 * The mesh in flat arrays, its points and segments, and small helpers that all modules share. Not
 * API.
 */
@NullMarked
package org.geoconic.mesh.internal;

import org.jspecify.annotations.NullMarked;
