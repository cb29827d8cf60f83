/** Tables of points and pairs, as people, spreadsheets and scanners write them. */
@NullMarked
package org.geoconic.mesh.io.internal.points.table;

import org.jspecify.annotations.NullMarked;
