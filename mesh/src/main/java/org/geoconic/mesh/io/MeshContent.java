package org.geoconic.mesh.io;

/**
 * What a mesh can carry beside its shape. A format says which of these it writes with {@link
 * MeshOutput#holdsOnly}. More may be added.
 */
public enum MeshContent {
  /** Texture coordinates. */
  UVS,
  /** Shading normals. */
  NORMALS,
  /** A colour for each vertex. */
  VERTEX_COLORS,
  /** A colour for each triangle. */
  FACE_COLORS,
  /** The opacity of those vertex and face colours that the format holds. */
  OPACITY,
  /** The names and colours of materials. */
  MATERIALS,
  /** The diffuse images of materials. */
  TEXTURES,
  /** Named groups of triangles. */
  GROUPS,
  /** Channels on vertices. */
  VERTEX_CHANNELS,
  /** Channels on triangles. */
  FACE_CHANNELS,
  /** The coordinate frame. */
  FRAME,
  /** The unit of length. */
  UNIT
}
