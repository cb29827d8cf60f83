/** The adapter for the meshes of Commons Geometry. */
@NullMarked
package org.geoconic.plugin.host.commons;

import org.jspecify.annotations.NullMarked;
