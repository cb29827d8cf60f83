package org.geoconic.mesh.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;

/** Turns a draft into a mesh, and carries the source's attributes over. */
final class Assembly {
  private final Draft draft;
  private final Refinement mesh;
  private final Attributes attributes;
  private final Repair repair;
  private final int[] vertices;

  /** Keeps the vertices in order; the unused ones too if every number is to stay the same. */
  Assembly(Draft draft, Repair repair, boolean keepUnused) {
    this.draft = draft;
    this.mesh = draft.mesh();
    this.attributes = mesh.source().attributes();
    this.repair = repair;
    var used = new BitSet();
    used.set(0, keepUnused ? draft.vertexCount() : 0);
    for (int i = 0; i < 3 * draft.faceCount(); i++) {
      used.set(draft.corner(i));
    }
    this.vertices = used.stream().toArray();
  }

  /** Returns a builder with the shape and the source faces, but no looks. */
  MeshBuilder shape() {
    double[] positions = new double[3 * vertices.length];
    int lowest = vertices[0];
    int[] numbers = new int[vertices[vertices.length - 1] - lowest + 1];
    for (int v = 0; v < vertices.length; v++) {
      numbers[vertices[v] - lowest] = v;
      put(draft.position(vertices[v]), positions, v);
    }
    int[] corners = new int[3 * draft.faceCount()];
    Arrays.setAll(corners, i -> numbers[draft.corner(i) - lowest]);
    MeshBuilder builder = TriangleMesh.builder(positions, corners).repair(repair);
    if (mesh.source().repairs().isEmpty()) {
      // Any seam was in the source, where it was no fault.
      builder.expectSeams();
    }
    return builder.sourceFaces(perFace(attributes::sourceFace), attributes.sourceFaceCount());
  }

  Piece piece() {
    MeshBuilder builder = shape();
    if (attributes.hasUvs()) {
      builder.uvs(uvs());
    }
    if (attributes.hasNormals()) {
      builder.normals(normals());
    }
    if (attributes.hasVertexColors()) {
      builder.vertexColors(Arrays.stream(vertices).map(this::color).toArray());
    }
    if (attributes.hasFaceColors()) {
      builder.faceColors(perFace(attributes::faceColor));
    }
    if (!attributes.materials().isEmpty()) {
      builder.materials(
          attributes.materials(), indices(attributes.materials(), attributes::material));
    }
    if (!attributes.groups().isEmpty()) {
      builder.groups(attributes.groups(), indices(attributes.groups(), attributes::group));
    }
    int[] parents = perFace(parent -> parent);
    Arrays.setAll(parents, face -> draft.isCap(face) ? Topology.NONE : parents[face]);
    int[] originals = Arrays.stream(vertices).map(draft::original).toArray();
    Cancellation.check();
    return new Piece(builder.build(), mesh.source(), parents, originals, mesh.newOrigins());
  }

  private int[] perFace(IntUnaryOperator ofParent) {
    int[] values = new int[draft.faceCount()];
    Arrays.setAll(values, face -> ofParent.applyAsInt(mesh.parent(draft.model(face))));
    return values;
  }

  private <T> int[] indices(List<T> values, IntFunction<Optional<T>> ofParent) {
    var known = new HashMap<T, Integer>();
    IntStream.range(0, values.size()).forEach(i -> known.putIfAbsent(values.get(i), i));
    return perFace(parent -> ofParent.apply(parent).map(known::get).orElse(-1));
  }

  /** A cap has no place in the texture, so all of it shows the colour of one point of its rim. */
  private double[] uvs() {
    double[] uvs = new double[6 * draft.faceCount()];
    for (int i = 0; i < 3 * draft.faceCount(); i++) {
      int corner = draft.isCap(i / 3) ? draft.capRim(i / 3) % 3 : i % 3;
      MeshPoint point = mesh.corner(draft.model(i / 3), corner);
      for (int k = 0; k < 3; k++) {
        if (point.weight(k) != 0) {
          Vector2D uv = attributes.uv(point.face(), k);
          uvs[2 * i] += point.weight(k) * uv.getX();
          uvs[2 * i + 1] += point.weight(k) * uv.getY();
        }
      }
    }
    return uvs;
  }

  private double[] normals() {
    double[] normals = new double[9 * draft.faceCount()];
    for (int i = 0; i < 3 * draft.faceCount(); i++) {
      int face = i / 3;
      put(
          draft.isCap(face) ? flatNormal(face) : normal(mesh.corner(draft.model(face), i % 3)),
          normals,
          i);
    }
    return normals;
  }

  private Vector3D normal(MeshPoint point) {
    Vector3D sum = Vector3D.ZERO;
    for (int k = 0; k < 3; k++) {
      if (point.weight(k) == 1) {
        return attributes.normal(point.face(), k);
      }
      sum = sum.add(point.weight(k), attributes.normal(point.face(), k));
    }
    return unitOrZero(sum);
  }

  private Vector3D flatNormal(int face) {
    Vector3D a = draft.position(draft.corner(3 * face));
    Vector3D b = draft.position(draft.corner(3 * face + 1));
    Vector3D c = draft.position(draft.corner(3 * face + 2));
    return unitOrZero(b.subtract(a).cross(c.subtract(a)));
  }

  private int color(int vertex) {
    int model = draft.vertexModel(vertex);
    if (model < mesh.source().vertexCount()) {
      return attributes.vertexColor(model);
    }
    MeshPoint point = mesh.newOrigins().get(model - mesh.source().vertexCount());
    int color = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      double channel = 0;
      for (int k = 0; k < 3; k++) {
        int corner = attributes.vertexColor(mesh.source().corner(point.face(), k));
        channel += point.weight(k) * ((corner >>> shift) & 0xFF);
      }
      color |= (int) Math.round(channel) << shift;
    }
    return color;
  }

  private static Vector3D unitOrZero(Vector3D vector) {
    Vector3D unit = vector.normalizeOrNull();
    return unit == null ? Vector3D.ZERO : unit;
  }

  private static void put(Vector3D vector, double[] array, int index) {
    array[3 * index] = vector.getX();
    array[3 * index + 1] = vector.getY();
    array[3 * index + 2] = vector.getZ();
  }
}
