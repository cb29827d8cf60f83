package org.geoconic.mesh.cut.internal.split;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.FaceSegment;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.LatticeException;
import org.geoconic.mesh.internal.lattice.LatticeMetric;
import org.geoconic.mesh.internal.lattice.LatticeNode;
import org.geoconic.mesh.internal.lattice.Triangulation;

/** Works out the new triangles of each face that polylines touch. */
final class Patches {
  private final TriangleMesh mesh;
  private final Topology topology;
  private final Tolerance tolerance;
  private final Snapper snapper;
  private final Map<Integer, Arrangement> arrangements = new HashMap<>();
  private final SortedMap<Integer, Patch> patches = new TreeMap<>();

  private Patches(TriangleMesh mesh, Tolerance tolerance) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.tolerance = tolerance;
    this.snapper = new Snapper(mesh, tolerance);
  }

  static SortedMap<Integer, Patch> of(
      TriangleMesh mesh, Tolerance tolerance, List<List<MeshPoint>> polylines) {
    return new Patches(mesh, tolerance).run(polylines);
  }

  private SortedMap<Integer, Patch> run(List<List<MeshPoint>> polylines) {
    // Every edge must have all its points before the first face reads its rim.
    var snapped =
        IntStream.range(0, polylines.size())
            .mapToObj(curve -> snap(polylines.get(curve), curve))
            .toList();
    for (int curve = 0; curve < snapped.size(); curve++) {
      draw(snapped.get(curve), curve);
    }
    BitSet touched = snapper.splitFaces();
    arrangements.keySet().forEach(touched::set);
    touched.stream().forEach(face -> patches.put(face, triangulate(face)));
    copyToDuplicates();
    return patches;
  }

  private List<MeshPoint> snap(List<MeshPoint> points, int curve) {
    var snapped = new ArrayList<MeshPoint>();
    for (MeshPoint point : points) {
      if (point.face() >= mesh.faceCount()) {
        throw new IllegalArgumentException(
            "point %s of polyline %s is not on the mesh: triangle f%s does not exist, only f0 to f%s"
                .formatted(snapped.size(), curve, point.face(), mesh.faceCount() - 1));
      }
      snapped.add(snapper.snap(point));
    }
    return snapped;
  }

  private void draw(List<MeshPoint> points, int curve) {
    for (int i = 1; i < points.size(); i++) {
      FaceSegment segment =
          FaceSegment.joining(topology, points.get(i - 1), points.get(i)).orElse(null);
      if (segment == null) {
        throw new IllegalArgumentException(
            "points %s and %s of polyline %s, on f%s and f%s, do not touch a common triangle"
                    .formatted(i - 1, i, curve, points.get(i - 1).face(), points.get(i).face())
                + ": the polyline breaks off in "
                + MeshPoints.describe(mesh, points.get(i - 1)));
      }
      arrangement(segment.from().face())
          .add(LatticeNode.of(segment.from()), LatticeNode.of(segment.to()), curve);
    }
  }

  private Arrangement arrangement(int face) {
    return arrangements.computeIfAbsent(face, f -> new Arrangement(metric(f), snapper.rim(f)));
  }

  private LatticeMetric metric(int face) {
    return LatticeMetric.of(topology, face, tolerance.in(face));
  }

  private Patch triangulate(int face) {
    Arrangement arrangement = arrangement(face);
    try {
      arrangement.resolve();
      List<LatticeNode> nodes = arrangement.nodes();
      return new Patch(
          nodes,
          nodes.stream().map(node -> snapper.position(face, node)).toList(),
          new Triangulation(metric(face), nodes, arrangement.segments().keySet()).triangles(),
          arrangement.segments());
    } catch (LatticeException e) {
      throw new IllegalStateException(
          "cannot cut %s: %s"
              .formatted(MeshPoints.describe(mesh, e.where().on(face)), e.getMessage()),
          e);
    }
  }

  /** A duplicate face is split just like the face that stands in for it, and stays a duplicate. */
  private void copyToDuplicates() {
    var standIns = new HashMap<Set<Vector3D>, Integer>();
    patches.forEach(
        (face, patch) -> {
          if (!topology.isIgnored(face) && patch.triangles().size() > 1) {
            standIns.putIfAbsent(Set.copyOf(sites(face)), face);
          }
        });
    for (int face = 0; face < topology.faceCount(); face++) {
      Integer standIn = topology.isIgnored(face) ? standIns.get(Set.copyOf(sites(face))) : null;
      Patch patch = standIn == null ? null : patches.get(standIn);
      if (standIn != null && patch != null) {
        List<Vector3D> theirs = sites(standIn);
        List<Vector3D> ours = sites(face);
        patches.put(face, patch.seenFrom(theirs.indexOf(ours.get(1)), theirs.indexOf(ours.get(2))));
      }
    }
  }

  private List<Vector3D> sites(int face) {
    return IntStream.range(3 * face, 3 * face + 3)
        .mapToObj(h -> Span.site(topology.position(topology.vertex(h))))
        .toList();
  }
}
