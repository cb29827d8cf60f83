/**
 * Carries all that a mesh holds over to a mesh that is made from it. An operation such as a cut
 * says in a {@link org.geoconic.mesh.internal.carry.SourceMap} where each new face and vertex lies,
 * and {@link org.geoconic.mesh.internal.carry.Inheritance} does the rest. Not API.
 */
@NullMarked
package org.geoconic.mesh.internal.carry;

import org.jspecify.annotations.NullMarked;
