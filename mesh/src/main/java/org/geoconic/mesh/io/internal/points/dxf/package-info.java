/** Curves from CAD drawings, after Autodesk's DXF Reference. */
@NullMarked
package org.geoconic.mesh.io.internal.points.dxf;

import org.jspecify.annotations.NullMarked;
