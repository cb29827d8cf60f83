/** Points, segments and tolerances of a cut, and the joining of open ends. Not API. */
@NullMarked
package org.geoconic.mesh.cut.internal;

import org.jspecify.annotations.NullMarked;
