/** The adapter for JOML, which needs {@code org.joml:joml}. */
@NullMarked
package org.geoconic.plugin.host.joml;

import org.jspecify.annotations.NullMarked;
