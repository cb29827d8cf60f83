/** What the file formats share: scanning and printing text and binary, and gathering polygons. */
@NullMarked
package org.geoconic.mesh.io.internal;

import org.jspecify.annotations.NullMarked;
