/**
 * Remeshes the band beside a cut, so that few thin triangles remain. {@link
 * org.geoconic.mesh.cut.internal.tidy.Tidying} copies the band, improves it by small edits that
 * each keep to the source's surface and lines, and puts it back. Not API.
 */
@NullMarked
package org.geoconic.mesh.cut.internal.tidy;

import org.jspecify.annotations.NullMarked;
