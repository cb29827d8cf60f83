/** Reading XML from files that nobody vouches for, and writing users' text into it. */
@NullMarked
package org.geoconic.mesh.io.internal.xml;

import org.jspecify.annotations.NullMarked;
