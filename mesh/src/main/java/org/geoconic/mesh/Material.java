package org.geoconic.mesh;

import java.util.Optional;

/**
 * How triangles look.
 *
 * @param name the name in the mesh's file
 * @param color the diffuse colour, as {@code 0xAARRGGBB}
 * @param texture the diffuse image, if there is one
 */
public record Material(String name, int color, Optional<Texture> texture) {}
