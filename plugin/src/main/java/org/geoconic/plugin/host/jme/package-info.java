/** The adapter for jMonkeyEngine, which needs {@code org.jmonkeyengine:jme3-core}. */
@NullMarked
package org.geoconic.plugin.host.jme;

import org.jspecify.annotations.NullMarked;
