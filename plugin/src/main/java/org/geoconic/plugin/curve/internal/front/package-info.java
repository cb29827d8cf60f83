/**
 * The exact distance from a curve on a mesh, as far as an offset. It is Chen and Han's propagation
 * of windows with Xin and Wang's filter, from segments as well as points (Bommes and Kobbelt): a
 * {@link Beam} leaves each side of each segment, and fans out of each outer corner.
 *
 * <p>Only the triangles that the beams reach are ever looked at.
 */
@NullMarked
package org.geoconic.plugin.curve.internal.front;

import org.jspecify.annotations.NullMarked;
