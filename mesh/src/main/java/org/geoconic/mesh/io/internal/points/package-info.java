/** Points and curves as files hold them, before they are placed on a surface. */
@NullMarked
package org.geoconic.mesh.io.internal.points;

import org.jspecify.annotations.NullMarked;
