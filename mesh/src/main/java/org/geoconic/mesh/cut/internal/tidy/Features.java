package org.geoconic.mesh.cut.internal.tidy;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;

/** Finds the source's edges that no face may cross: borders, creases and seams of any kind. */
final class Features {
  private static final double CREASE = Math.cos(Math.toRadians(30));

  /** The rim of a flat part was drawn on purpose, so a slighter bend counts there. */
  private static final double RIM = Math.cos(Math.toRadians(10));

  private static final double FLAT = Math.cos(Math.toRadians(0.01));

  /** An earlier cut or a file can round the two sides of an edge apart by this much. */
  static final double SAME_UV = 1e-7;

  private final TriangleMesh source;
  private final Topology topology;
  private final Attributes looks;
  private final BitSet known = new BitSet();
  private final BitSet features = new BitSet();

  Features(TriangleMesh source) {
    this.source = source;
    this.topology = Topology.of(source);
    this.looks = source.attributes();
  }

  boolean has(int halfedge) {
    if (!known.get(halfedge)) {
      int twin = topology.twin(halfedge);
      known.set(halfedge);
      features.set(
          halfedge,
          twin == NONE
              || isCrease(halfedge / 3, twin / 3)
              || facesDiffer(halfedge / 3, twin / 3)
              || cornersDiffer(halfedge, Topology.next(twin))
              || cornersDiffer(twin, Topology.next(halfedge)));
    }
    return features.get(halfedge);
  }

  /** Tells whether two triangles meet along a feature. */
  boolean isBetween(int face, int other) {
    return sides(face)
        .anyMatch(h -> topology.twin(h) != NONE && topology.twin(h) / 3 == other && has(h));
  }

  /** Tells whether a vertex has a label that none of its neighbours has, as a landmark does. */
  boolean hasOwnLabel(int vertex, List<MeshPoint> corners) {
    int[] around =
        corners.stream()
            .flatMapToInt(corner -> sides(corner.face()).map(topology::vertex))
            .filter(other -> other != vertex)
            .toArray();
    return labels(Channel.Domain.VERTEX)
        .anyMatch(labels -> Arrays.stream(around).allMatch(v -> differ(labels, vertex, v)));
  }

  private boolean isCrease(int face, int other) {
    double cosine = source.normal(face).dot(source.normal(other));
    return cosine < CREASE || (cosine < RIM && (isInFlatPart(face) || isInFlatPart(other)));
  }

  private boolean isInFlatPart(int face) {
    return sides(face)
        .map(topology::twin)
        .anyMatch(twin -> twin != NONE && source.normal(face).dot(source.normal(twin / 3)) > FLAT);
  }

  private boolean facesDiffer(int a, int b) {
    return looks.materialIndex(a) != looks.materialIndex(b)
        || looks.groupIndex(a) != looks.groupIndex(b)
        || (looks.hasFaceColors() && looks.faceColor(a) != looks.faceColor(b))
        || source.provenance().isCap(a) != source.provenance().isCap(b)
        || source.provenance().isPatch(a) != source.provenance().isPatch(b)
        || labels(Channel.Domain.FACE).anyMatch(labels -> differ(labels, a, b));
  }

  private boolean cornersDiffer(int g, int h) {
    return topology.vertex(g) != topology.vertex(h)
        || (looks.hasUvs() && looks.uv(g / 3, g % 3).distance(looks.uv(h / 3, h % 3)) > SAME_UV)
        || (looks.hasNormals()
            && isHardEdge(looks.normal(g / 3, g % 3), looks.normal(h / 3, h % 3)));
  }

  private static boolean isHardEdge(Vector3D a, Vector3D b) {
    return a.dot(b) < CREASE * a.norm() * b.norm();
  }

  private Stream<LabelChannel> labels(Channel.Domain domain) {
    return source.channels().stream()
        .filter(channel -> channel.domain() == domain && channel instanceof LabelChannel)
        .map(LabelChannel.class::cast);
  }

  private static boolean differ(LabelChannel labels, int a, int b) {
    return IntStream.range(0, labels.components())
        .anyMatch(k -> labels.label(a, k) != labels.label(b, k));
  }

  private static IntStream sides(int face) {
    return IntStream.range(3 * face, 3 * face + 3);
  }
}
