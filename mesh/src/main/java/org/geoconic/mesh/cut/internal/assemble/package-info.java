/**
 * Makes a piece from chosen regions. Each finishing step, such as capping or opening slits, edits a
 * {@link org.geoconic.mesh.cut.internal.assemble.Draft}, in the order that {@link
 * org.geoconic.mesh.cut.internal.assemble.Assembler} gives. Not API.
 */
@NullMarked
package org.geoconic.mesh.cut.internal.assemble;

import org.jspecify.annotations.NullMarked;
