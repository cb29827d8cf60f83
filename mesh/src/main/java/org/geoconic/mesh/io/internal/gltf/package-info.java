/** glTF 2.0, as JSON or in the GLB container. */
@NullMarked
package org.geoconic.mesh.io.internal.gltf;

import org.jspecify.annotations.NullMarked;
