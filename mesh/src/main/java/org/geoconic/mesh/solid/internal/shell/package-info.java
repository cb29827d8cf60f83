/**
 * Makes shells. The <em>skin</em> is the given surface, the <em>offset</em> is the shell's other
 * side, and the <em>rim</em> joins their borders. The offset starts as a moved copy of the skin,
 * loses what lies too near the skin, and is mended until exact tests find no crossing. Not API.
 */
@NullMarked
package org.geoconic.mesh.solid.internal.shell;

import org.jspecify.annotations.NullMarked;
