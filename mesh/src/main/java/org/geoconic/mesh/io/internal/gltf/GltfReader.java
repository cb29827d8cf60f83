package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_TRIANGLES;
import static de.javagl.jgltf.model.GltfConstants.GL_TRIANGLE_FAN;
import static de.javagl.jgltf.model.GltfConstants.GL_TRIANGLE_STRIP;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.gltf.GltfMaterialReader.Look;
import org.geoconic.mesh.io.internal.gltf.GltfScene.Piece;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.jspecify.annotations.Nullable;

/**
 * Reads the scene of one glTF file as one mesh. Vertices are numbered through the primitives in
 * turn; those that share positions in the same place share their numbers.
 */
final class GltfReader {
  /** One use of an accessor, which depends on a transform or on the vertices that it colours. */
  private record Use(String attribute, int accessor, Object context) {}

  private interface Copier {
    void copy(GltfAccessor values, int element) throws IOException;
  }

  private final MeshInput input;
  private final GltfDocument document;
  private final Polygons polygons = new Polygons();
  private final GltfMaterialReader materials;
  private final GltfChannelReader channels;
  private final Map<Use, Integer> firstNumbers = new HashMap<>();

  GltfReader(MeshInput input) throws IOException {
    this.input = input;
    this.document = new GltfDocument(input);
    this.materials = new GltfMaterialReader(document, input, polygons);
    this.channels = new GltfChannelReader(document, input);
  }

  MeshBuilder read() throws IOException {
    List<Piece> pieces =
        GltfScene.pieces(document, input).stream().filter(this::isSurface).toList();
    // Nodes can repeat a mesh, so a small file may describe a vast one.
    long triangles = 0;
    for (Piece piece : pieces) {
      triangles += triangleCount(piece, requireNonNullElse(indices(piece), positions(piece)).count);
    }
    if (triangles > Limits.ELEMENTS) {
      throw new IOException("the scene's " + Limits.tooMany(triangles, "triangles"));
    }
    for (Piece piece : pieces) {
      Cancellation.check();
      add(piece);
    }
    channels.addTo(polygons);
    GltfLeftovers.report(document.tree(), input);
    return polygons.toBuilder(input).expectSeams().metadata(GltfAsset.read(document.tree()));
  }

  private void add(Piece piece) throws IOException {
    Look look = materials.look(piece.primitive().getMaterial());
    polygons.useMaterial(look.number());
    polygons.useGroup(piece.group());
    int firstVertex = copyPositions(piece);
    int firstUv = copyUvs(piece, look);
    int firstNormal = copyNormals(piece);
    copyColors(piece, firstVertex);

    int vertexCount = positions(piece).count;
    copyOthers(piece, look, firstVertex, vertexCount);
    GltfAccessor indices = indices(piece);
    int count = triangleCount(piece, indices == null ? vertexCount : indices.count);
    boolean mirrored = piece.transform().determinant() < 0;
    int mode = mode(piece);
    int[] corners = new int[3];
    for (int triangle = 0; triangle < count; triangle++) {
      for (int k = 0; k < 3; k++) {
        int slot = slot(mode, triangle, mirrored ? (3 - k) % 3 : k);
        corners[k] = indices == null ? slot : vertex(indices, slot, vertexCount);
      }
      // Strips are chained together by repeating a vertex.
      if (mode == GL_TRIANGLES
          || (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])) {
        for (int i : corners) {
          polygons.addCorner(
              firstVertex + i,
              firstUv < 0 ? -1 : firstUv + i,
              firstNormal < 0 ? -1 : firstNormal + i);
        }
        polygons.endFace();
      }
    }
  }

  private int copyPositions(Piece piece) throws IOException {
    return copy(
        piece,
        "POSITION",
        3,
        piece.transform(),
        polygons.vertexCount(),
        (values, i) -> {
          Vector3D p = piece.transform().apply(values.vector(i));
          if (!Polygons.isCoordinate(p.getX())
              || !Polygons.isCoordinate(p.getY())
              || !Polygons.isCoordinate(p.getZ())) {
            throw new IOException(
                values.place + ": position " + i + " is NaN, infinite or too large");
          }
          polygons.addVertex(p.getX(), p.getY(), p.getZ());
        });
  }

  private int copyUvs(Piece piece, Look look) throws IOException {
    return copy(
        piece,
        look.uvAttribute(),
        2,
        look.uvTransform(),
        polygons.uvCount(),
        (values, i) -> {
          Vector2D uv = look.uvTransform().apply(Vector2D.of(values.get(i, 0), values.get(i, 1)));
          polygons.addUv(uv.getX(), uv.getY());
        });
  }

  private int copyNormals(Piece piece) throws IOException {
    var linear = piece.transform().linear();
    double determinant = linear.determinant();
    if (determinant == 0 || !Double.isFinite(determinant)) {
      return -1;
    }
    var turn = linear.normalTransform();
    return copy(
        piece,
        "NORMAL",
        3,
        linear,
        polygons.normalCount(),
        (values, i) -> {
          Vector3D unit = turn.apply(values.vector(i)).normalizeOrNull();
          Vector3D normal = unit == null ? Vector3D.NaN : unit;
          polygons.addNormal(normal.getX(), normal.getY(), normal.getZ());
        });
  }

  private void copyColors(Piece piece, int firstVertex) throws IOException {
    copy(
        piece,
        "COLOR_0",
        3,
        firstVertex,
        firstVertex,
        (values, i) -> {
          double alpha = values.components > 3 ? values.get(i, 3) : 1;
          polygons.colorVertex(
              firstVertex + i,
              PackedColors.ofLinear(values.get(i, 0), values.get(i, 1), values.get(i, 2), alpha));
        });
  }

  private void copyOthers(Piece piece, Look look, int firstVertex, int count) {
    List<String> known = List.of("POSITION", "NORMAL", "COLOR_0", look.uvAttribute());
    for (var attribute : piece.primitive().getAttributes().entrySet()) {
      String name = attribute.getKey();
      if (name.length() > 1 && name.startsWith("_")) {
        channels.add(name, attribute.getValue(), firstVertex, count);
      } else if (name.startsWith("JOINTS_") || name.startsWith("WEIGHTS_")) {
        input.skipped("skins");
      } else if (!known.contains(name)) {
        input.skipped("the attribute " + FileErrors.quote(name));
      }
    }
  }

  /** Copies an attribute unless that was done before. Returns its first number, or -1 if absent. */
  private int copy(
      Piece piece, String attribute, int components, Object context, int next, Copier copier)
      throws IOException {
    Integer index = piece.primitive().getAttributes().get(attribute);
    if (index == null) {
      return -1;
    }
    var values = new GltfAccessor(document, index, components, piece.place() + "." + attribute);
    if (values.count != positions(piece).count) {
      throw new IOException(piece.place() + ": " + attribute + " and POSITION differ in count");
    }
    Integer first = firstNumbers.putIfAbsent(new Use(attribute, index, context), next);
    for (int i = 0; first == null && i < values.count; i++) {
      copier.copy(values, i);
    }
    return first == null ? next : first;
  }

  private GltfAccessor positions(Piece piece) throws IOException {
    Integer index = piece.primitive().getAttributes().get("POSITION");
    return new GltfAccessor(document, index, 3, piece.place() + ".POSITION");
  }

  private @Nullable GltfAccessor indices(Piece piece) throws IOException {
    Integer index = piece.primitive().getIndices();
    return index == null ? null : new GltfAccessor(document, index, 1, piece.place() + ".indices");
  }

  private static int vertex(GltfAccessor indices, int slot, int vertexCount) throws IOException {
    double vertex = indices.get(slot, 0);
    if (!(vertex >= 0 && vertex < vertexCount)) {
      throw new IOException(
          "%s, element %s: vertex %s is out of range: the primitive has %s"
              .formatted(indices.place, slot, (long) vertex, vertexCount));
    }
    return (int) vertex;
  }

  private static int slot(int mode, int triangle, int corner) {
    return switch (mode) {
      case GL_TRIANGLE_STRIP -> triangle + (triangle % 2 == 0 ? corner : (3 - corner) % 3);
      case GL_TRIANGLE_FAN -> corner == 2 ? 0 : triangle + 1 + corner;
      default -> 3 * triangle + corner;
    };
  }

  private static int triangleCount(Piece piece, int slots) {
    return mode(piece) == GL_TRIANGLES ? slots / 3 : Math.max(0, slots - 2);
  }

  private boolean isSurface(Piece piece) {
    if (mode(piece) < GL_TRIANGLES) {
      input.skipped(mode(piece) == 0 ? "points" : "lines");
    }
    var attributes = piece.primitive().getAttributes();
    return mode(piece) >= GL_TRIANGLES && attributes != null && attributes.containsKey("POSITION");
  }

  private static int mode(Piece piece) {
    return requireNonNullElse(piece.primitive().getMode(), GL_TRIANGLES);
  }
}
