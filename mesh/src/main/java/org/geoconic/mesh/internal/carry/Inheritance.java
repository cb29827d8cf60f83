package org.geoconic.mesh.internal.carry;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;

/**
 * Gives a new mesh what its source holds. Whatever is on faces is copied. Whatever is on vertices
 * or corners is read at the point that each came from: numbers as a blend, labels as the nearest.
 */
public final class Inheritance {
  private final SourceMap map;
  private final TriangleMesh source;
  private final Attributes attributes;
  private final double[] positions;
  private final int[] corners;
  private final int[] triangles;

  /** Takes the new mesh's arrays, as {@link TriangleMesh#builder} does. */
  public Inheritance(SourceMap map, double[] positions, int[] corners) {
    this.map = map;
    this.source = map.source();
    this.attributes = source.attributes();
    this.positions = positions;
    this.corners = corners;
    this.triangles = new int[corners.length / 3];
    Arrays.setAll(triangles, map::sourceTriangle);
  }

  /** Starts the new mesh with the source's channels, metadata and source faces, but no looks. */
  public MeshBuilder withData() {
    MeshBuilder builder =
        TriangleMesh.builder(positions, corners)
            .metadata(source.metadata())
            .sourceFaces(perFace(attributes::sourceFace), attributes.sourceFaceCount());
    for (Channel channel : source.channels()) {
      Cancellation.check();
      builder.channel(
          channel instanceof RealChannel reals ? carry(reals) : carry((LabelChannel) channel));
    }
    return builder;
  }

  /** Starts the new mesh with all that the source holds. */
  public MeshBuilder withDataAndLooks() {
    MeshBuilder builder = withData();
    if (attributes.hasUvs()) {
      builder.uvs(perCorner(2, i -> uv(map.cornerOrigin(i / 3, i % 3))));
    }
    if (attributes.hasNormals()) {
      builder.normals(perCorner(3, i -> normal(i / 3, i % 3).toArray()));
    }
    if (attributes.hasVertexColors()) {
      builder.vertexColors(perVertex(attributes::vertexColor, this::color));
    }
    if (attributes.hasFaceColors()) {
      builder.faceColors(perFace(attributes::faceColor));
    }
    if (!attributes.materials().isEmpty()) {
      builder.materials(
          attributes.materials(), attributes.materialData(), perFace(attributes::materialIndex));
    }
    if (!attributes.groups().isEmpty()) {
      builder.groups(attributes.groups(), perFace(attributes::groupIndex));
    }
    return builder;
  }

  private LabelChannel carry(LabelChannel channel) {
    int each = channel.components();
    int[] elements = elements(channel);
    long[] labels = new long[Math.multiplyExact(each, elements.length)];
    Arrays.setAll(
        labels,
        i ->
            elements[i / each] >= 0
                ? channel.label(elements[i / each], i % each)
                : channel.at(source, map.vertexOrigin(i / each), i % each));
    return LabelChannel.of(channel.name(), channel.domain(), each, labels);
  }

  private RealChannel carry(RealChannel channel) {
    int each = channel.components();
    int[] elements = elements(channel);
    double[] values = new double[Math.multiplyExact(each, elements.length)];
    double[] column = new double[elements.length];
    for (int component = 0; component < each; component++) {
      for (int i = 0; i < column.length; i++) {
        column[i] =
            elements[i] >= 0
                ? channel.value(elements[i], component)
                : channel.at(source, map.vertexOrigin(i), component);
      }
      if (channel.domain() == Channel.Domain.VERTEX) {
        map.interpolateInCaps(column);
      }
      for (int i = 0; i < column.length; i++) {
        values[each * i + component] = column[i];
      }
    }
    return RealChannel.of(channel.name(), channel.domain(), each, values);
  }

  /** Returns the source's element that each new one copies, or -1 for a vertex between others. */
  private int[] elements(Channel channel) {
    return channel.domain() == Channel.Domain.FACE
        ? triangles
        : perVertex(vertex -> vertex, between -> -1);
  }

  private int[] perFace(IntUnaryOperator ofTriangle) {
    int[] values = new int[triangles.length];
    Arrays.setAll(values, face -> ofTriangle.applyAsInt(triangles[face]));
    return values;
  }

  private int[] perVertex(IntUnaryOperator ofVertex, ToIntFunction<MeshPoint> between) {
    int[] values = new int[positions.length / 3];
    for (int vertex = 0; vertex < values.length; vertex++) {
      int copied = map.sourceVertex(vertex);
      values[vertex] =
          copied >= 0 ? ofVertex.applyAsInt(copied) : between.applyAsInt(map.vertexOrigin(vertex));
    }
    return values;
  }

  private double[] perCorner(int each, IntFunction<double[]> ofCorner) {
    double[] values = new double[each * corners.length];
    for (int i = 0; i < corners.length; i++) {
      System.arraycopy(ofCorner.apply(i), 0, values, each * i, each);
    }
    return values;
  }

  private double[] uv(MeshPoint point) {
    return new double[] {
      blend(point, k -> attributes.uv(point.face(), k).getX()),
      blend(point, k -> attributes.uv(point.face(), k).getY())
    };
  }

  /** A cap is shaded flat. A corner of the source keeps its normal, whatever the length. */
  private Vector3D normal(int face, int corner) {
    if (map.isCap(face)) {
      Vector3D a = position(3 * face);
      return unitOrZero(
          a.vectorTo(position(3 * face + 1)).cross(a.vectorTo(position(3 * face + 2))));
    }
    Vector3D normal = normal(map.cornerOrigin(face, corner));
    return map.isTurnedOver() ? normal.negate() : normal;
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

  private int color(MeshPoint point) {
    int color = 0;
    for (int bits = 0; bits < Integer.SIZE; bits += Byte.SIZE) {
      int shift = bits;
      double level =
          blend(
              point,
              k -> (attributes.vertexColor(source.corner(point.face(), k)) >>> shift) & 0xFF);
      color |= (int) Math.round(level) << shift;
    }
    return color;
  }

  private Vector3D position(int corner) {
    int i = 3 * corners[corner];
    return Vector3D.of(positions[i], positions[i + 1], positions[i + 2]);
  }

  private static double blend(MeshPoint point, IntToDoubleFunction ofCorner) {
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      if (point.weight(k) != 0) {
        sum += point.weight(k) * ofCorner.applyAsDouble(k);
      }
    }
    return sum;
  }

  private static Vector3D unitOrZero(Vector3D vector) {
    Vector3D unit = vector.normalizeOrNull();
    return unit == null ? Vector3D.ZERO : unit;
  }
}
