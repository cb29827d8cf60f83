package org.geoconic.plugin.drawing.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.feature.EdgeGraph;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.Relief;
import org.geoconic.plugin.drawing.Stroke;

/**
 * A mesh's borders and creases: those that curves follow, and the short ones of a designed part.
 */
public final class FeatureEdges {
  public static final int CREASE = 0xFF5E574F;
  public static final int BORDER = 0xFF0F8A8A;

  private static final double CREASE_WIDTH = 1.2;
  private static final double BORDER_WIDTH = 2;

  /** No crease is milder than this, which spares most edges the slower test. */
  private static final double MILD_COSINE = Math.cos(Math.toRadians(10));

  /** Faces are flat with each other only by design: no scan is so exact. */
  private static final double FLAT = 1e-5;

  private FeatureEdges() {}

  /** Returns a stroke for each such edge, in time in proportion to the mesh. */
  public static List<Stroke> of(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    Relief relief = Relief.of(mesh, Double.POSITIVE_INFINITY);
    List<Stroke> strokes = new ArrayList<>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Cancellation.check();
      Vector3D normal = mesh.normal(face);
      for (int edge = 3 * face; edge < 3 * face + 3 && !topology.isIgnored(face); edge++) {
        int twin = topology.twin(edge);
        if (twin == Topology.NONE) {
          strokes.add(stroke(relief.graph(), edge, normal, BORDER, BORDER_WIDTH));
        } else if (edge < twin) {
          Vector3D other = mesh.normal(twin / 3);
          if (normal.dot(other) < MILD_COSINE && isCrease(relief, edge)) {
            Vector3D between =
                Objects.requireNonNullElse(normal.add(other).normalizeOrNull(), normal);
            strokes.add(stroke(relief.graph(), edge, between, CREASE, CREASE_WIDTH));
          }
        }
      }
    }
    return strokes;
  }

  private static boolean isCrease(Relief relief, int edge) {
    EdgeGraph graph = relief.graph();
    boolean sharp = Math.cos(graph.angle(edge)) < ShadingNormals.CREASE_COSINE;
    return (sharp
            && (isOfFlatFace(graph, edge) || isOfFlatFace(graph, graph.topology().twin(edge))))
        || relief.creases().contains(edge, Fold.EITHER);
  }

  private static boolean isOfFlatFace(EdgeGraph graph, int edge) {
    return IntStream.of(Topology.next(edge), Topology.previous(edge))
        .anyMatch(
            side ->
                graph.topology().twin(side) != Topology.NONE && Math.abs(graph.angle(side)) < FLAT);
  }

  private static Stroke stroke(
      EdgeGraph graph, int edge, Vector3D normal, int color, double width) {
    return new Stroke(
        List.of(graph.tail(edge), graph.tail(Topology.next(edge))),
        List.of(normal, normal),
        color,
        width);
  }
}
