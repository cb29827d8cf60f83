/** Scanning and printing text, the same in every locale. */
@NullMarked
package org.geoconic.mesh.io.internal.text;

import org.jspecify.annotations.NullMarked;
