package org.geoconic.mesh;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/**
 * What a mesh carries beside its shape: texture coordinates and normals for each corner, colours,
 * materials, groups, and the faces that its triangles came from. Immutable.
 *
 * <p>Colours are {@code 0xAARRGGBB}. Asking for a coordinate, normal or colour that the mesh does
 * not have throws {@link IllegalStateException}.
 */
public final class Attributes {
  /** The arrays behind the attributes, which {@link MeshBuilder} fills in. */
  static final class Data {
    double @Nullable [] uvs;
    double @Nullable [] normals;
    int @Nullable [] vertexColors;
    int @Nullable [] faceColors;
    int @Nullable [] faceMaterials;
    int @Nullable [] faceGroups;
    int @Nullable [] sourceFaces;
    int sourceFaceCount;
    List<Material> materials = List.of();
    List<FormatData> materialData = List.of();
    List<String> groups = List.of();
  }

  private final Data data;
  private final int faceCount;
  private final BitSet reversed;

  Attributes(Data data, int faceCount, BitSet reversed) {
    this.data = data;
    this.faceCount = faceCount;
    this.reversed = reversed;
  }

  /** Tells whether corners have texture coordinates. */
  public boolean hasUvs() {
    return data.uvs != null;
  }

  /** Returns a corner's texture coordinates; (0, 0) is the image's lower left. */
  public Vector2D uv(int face, int corner) {
    double[] uvs = present(data.uvs, "texture coordinates");
    int i = 2 * givenCorner(face, corner);
    return Vector2D.of(uvs[i], uvs[i + 1]);
  }

  /** Tells whether corners have shading normals. */
  public boolean hasNormals() {
    return data.normals != null;
  }

  /** Returns a corner's shading normal, as it was given. */
  public Vector3D normal(int face, int corner) {
    double[] normals = present(data.normals, "normals");
    int i = 3 * givenCorner(face, corner);
    return Vector3D.of(normals[i], normals[i + 1], normals[i + 2]);
  }

  /** Tells whether vertices have colours. */
  public boolean hasVertexColors() {
    return data.vertexColors != null;
  }

  /** Returns a vertex's colour. */
  public int vertexColor(int vertex) {
    return present(data.vertexColors, "vertex colours")[vertex];
  }

  /** Tells whether triangles have colours. */
  public boolean hasFaceColors() {
    return data.faceColors != null;
  }

  /** Returns a triangle's colour. */
  public int faceColor(int face) {
    return present(data.faceColors, "face colours")[face];
  }

  /** Returns the materials, which may be none. */
  public List<Material> materials() {
    return data.materials;
  }

  /** Returns a triangle's material, if it has one. */
  public Optional<Material> material(int face) {
    return lookUp(data.materials, data.faceMaterials, face);
  }

  /** Returns the index of a triangle's material among {@link #materials}, or -1 for none. */
  public int materialIndex(int face) {
    Objects.checkIndex(face, faceCount);
    return data.faceMaterials == null ? -1 : data.faceMaterials[face];
  }

  /**
   * Returns, for each of the {@link #materials} in turn, what only its file's format understands.
   * Materials that are equal can differ in this.
   */
  public List<FormatData> materialData() {
    return data.materialData;
  }

  /** Returns the names of the groups, which may be none. */
  public List<String> groups() {
    return data.groups;
  }

  /** Returns the name of a triangle's group, if it is in one. */
  public Optional<String> group(int face) {
    return lookUp(data.groups, data.faceGroups, face);
  }

  /** Returns the index of a triangle's group among {@link #groups}, or -1 for none. */
  public int groupIndex(int face) {
    Objects.checkIndex(face, faceCount);
    return data.faceGroups == null ? -1 : data.faceGroups[face];
  }

  /**
   * Returns the face of the original file or host mesh that a triangle is part of. It differs from
   * the triangle's own number once polygons have been split into triangles, or the mesh was cut.
   */
  public int sourceFace(int face) {
    Objects.checkIndex(face, faceCount);
    return data.sourceFaces == null ? face : data.sourceFaces[face];
  }

  /** Returns how many faces the original had, those that were trimmed away included. */
  public int sourceFaceCount() {
    return data.sourceFaces == null ? faceCount : data.sourceFaceCount;
  }

  private int givenCorner(int face, int corner) {
    Objects.checkIndex(corner, 3);
    return 3 * face + (reversed.get(face) ? (3 - corner) % 3 : corner);
  }

  private static <T> Optional<T> lookUp(List<T> values, int @Nullable [] indices, int face) {
    return indices == null || indices[face] < 0
        ? Optional.empty()
        : Optional.of(values.get(indices[face]));
  }

  private static <T> T present(@Nullable T values, String name) {
    if (values == null) {
      throw new IllegalStateException("the mesh has no " + name);
    }
    return values;
  }
}
