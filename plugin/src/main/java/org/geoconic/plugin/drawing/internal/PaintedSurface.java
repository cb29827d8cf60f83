package org.geoconic.plugin.drawing.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.plugin.drawing.internal.MeshCollector.Finish;

/**
 * Copies a mesh with a colouring built in. A few flat colours become materials, and anything finer
 * becomes vertex colours on a white material.
 */
final class PaintedSurface {
  private static final int MOST_FLAT_COLORS = 256;

  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final Coloring coloring;
  private final Map<Integer, String> names;
  private final MeshCollector out;
  private final float[] normals;

  /** The copy of each vertex in each colour, by both numbers in one. */
  private final Map<Long, Integer> copies = new HashMap<>();

  private final Map<Integer, Integer> plainMaterials = new HashMap<>();
  private final Map<Integer, Integer> ownMaterials = new HashMap<>();
  private final boolean flat;

  PaintedSurface(
      TriangleMesh mesh, Coloring coloring, Map<Integer, String> names, MeshCollector out) {
    this.names = names;
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.coloring = coloring;
    this.out = out;
    this.normals = ShadingNormals.of(mesh);
    this.flat =
        coloring.field().isEmpty()
            && faces().allMatch(this::isUniform)
            && faces().map(face -> color(face, 0)).distinct().limit(MOST_FLAT_COLORS + 1).count()
                <= MOST_FLAT_COLORS;
  }

  void collect() {
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (hasOwnMaterial(face)) {
        addWhole(face, ownMaterial(face), corner -> MeshCollector.WHITE);
      } else if (flat) {
        addWhole(face, plain(color(face, 0)), corner -> MeshCollector.WHITE);
      } else if (coloring.blendsCorners() || isUniform(face) || isInField(face)) {
        int tinted = face;
        addWhole(face, plain(MeshCollector.WHITE), corner -> color(tinted, corner));
      } else {
        addInThirds(face);
      }
    }
  }

  /** As in a picture, a texture covers vertex and face colours, which cover a plain material. */
  private boolean hasOwnMaterial(int face) {
    return coloring.texture(mesh, face).isPresent()
        || (coloring.equals(Coloring.OWN)
            && attributes.materialIndex(face) >= 0
            && !attributes.hasVertexColors()
            && !attributes.hasFaceColors());
  }

  private int ownMaterial(int face) {
    return ownMaterials.computeIfAbsent(
        attributes.materialIndex(face),
        index ->
            out.material(
                new Finish(
                    attributes.materials().get(index), attributes.materialData().get(index))));
  }

  private int plain(int color) {
    return plainMaterials.computeIfAbsent(color, added -> out.material(Finish.plain(color)));
  }

  private void addWhole(int face, int material, IntUnaryOperator tints) {
    out.triangle(group(face), material);
    for (int corner = 0; corner < 3; corner++) {
      Vector2D uv = attributes.hasUvs() ? attributes.uv(face, corner) : Vector2D.ZERO;
      out.corner(copy(face, corner, tints.applyAsInt(corner)), normal(face, corner), uv);
    }
  }

  /** Gives each corner the part of the triangle where it weighs most, so that no colours blend. */
  private void addInThirds(int face) {
    for (int corner = 0; corner < 3; corner++) {
      int color = color(face, corner);
      int next = (corner + 1) % 3;
      int previous = (corner + 2) % 3;
      int[][] means = {{corner}, {corner, next}, {0, 1, 2}, {corner, previous}};
      int[] quad = new int[4];
      for (int i = 0; i < quad.length; i++) {
        quad[i] =
            i == 0
                ? copy(face, corner, color)
                : out.vertex(mean(means[i], k -> position(face, k)), color);
      }
      for (int[] half : new int[][] {{0, 1, 2}, {0, 2, 3}}) {
        out.triangle(group(face), plain(MeshCollector.WHITE));
        for (int i : half) {
          Vector3D normal = mean(means[i], k -> normal(face, k)).normalizeOrNull();
          out.corner(quad[i], normal == null ? mesh.normal(face) : normal, Vector2D.ZERO);
        }
      }
    }
  }

  private static Vector3D mean(int[] corners, IntFunction<Vector3D> value) {
    return Vector3D.centroid(IntStream.of(corners).mapToObj(value).toList());
  }

  private int copy(int face, int corner, int color) {
    // The odd factor keeps keys distinct, and spreads their hashes.
    long key =
        (((long) mesh.corner(face, corner) << 32) | Integer.toUnsignedLong(color))
            * 0x9E3779B97F4A7C15L;
    return copies.computeIfAbsent(key, added -> out.vertex(position(face, corner), color));
  }

  private int color(int face, int corner) {
    if (isInField(face)) {
      ScalarField field = coloring.field().orElseThrow();
      return field.scale().color(field.value(mesh.corner(face, corner)));
    }
    return coloring.color(mesh, face, corner);
  }

  private boolean isInField(int face) {
    return coloring.field().filter(field -> field.covers(mesh, face)).isPresent();
  }

  private boolean isUniform(int face) {
    return color(face, 0) == color(face, 1) && color(face, 1) == color(face, 2);
  }

  private IntStream faces() {
    return IntStream.range(0, mesh.faceCount());
  }

  private String group(int face) {
    String named = flat ? names.get(color(face, 0)) : null;
    return named != null ? named : attributes.group(face).orElse("surface");
  }

  private Vector3D position(int face, int corner) {
    return mesh.vertex(mesh.corner(face, corner));
  }

  private Vector3D normal(int face, int corner) {
    int i = 9 * face + 3 * corner;
    return Vector3D.of(normals[i], normals[i + 1], normals[i + 2]);
  }
}
