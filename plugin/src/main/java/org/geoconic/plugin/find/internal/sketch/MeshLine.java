package org.geoconic.plugin.find.internal.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.FaceSegment;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;

/** A polyline with each segment in one triangle. A closed one ends with its first point again. */
public final class MeshLine {
  /** As a share of the mesh's size: a straight side stays this straight in 32-bit coordinates. */
  private static final double STRAIGHT = 5e-7;

  private final TriangleMesh mesh;
  private final List<MeshPoint> points;
  private final boolean closed;
  private final List<Vector3D> positions;
  private final double[] stations;

  public MeshLine(TriangleMesh mesh, List<MeshPoint> points, boolean closed) {
    this.mesh = mesh;
    this.points = List.copyOf(points);
    this.closed = closed;
    this.positions = points.stream().map(mesh::position).toList();
    this.stations = new double[points.size()];
    for (int i = 1; i < stations.length; i++) {
      stations[i] = stations[i - 1] + positions.get(i - 1).distance(positions.get(i));
    }
  }

  public List<MeshPoint> points() {
    return points;
  }

  public List<Vector3D> positions() {
    return positions;
  }

  public boolean isClosed() {
    return closed;
  }

  public double length() {
    return stations[stations.length - 1];
  }

  /** Returns a point in the triangle that a segment runs through. */
  public MeshPoint within(int segment, double share) {
    return FaceSegment.joining(Topology.of(mesh), points.get(segment), points.get(segment + 1))
        .map(inFace -> inFace.at(share))
        .orElse(points.get(segment));
  }

  /** Returns the point at a share of the length; 0 and 1 give the very ends. */
  public MeshPoint at(double share) {
    double station = share * length();
    if (station <= 0 || share >= 1) {
      return points.get(share >= 1 ? points.size() - 1 : 0);
    }
    int found = Arrays.binarySearch(stations, station);
    if (found >= 0) {
      return points.get(found);
    }
    int i = -found - 2;
    return within(i, (station - stations[i]) / (stations[i + 1] - stations[i]));
  }

  /** Returns the ends of so many equal steps, without the first again at the end of a loop. */
  public List<MeshPoint> divided(int steps) {
    return IntStream.range(0, closed ? steps : steps + 1)
        .mapToObj(i -> at((double) i / steps))
        .toList();
  }

  /** Returns the vector that is as long as a loop's area, seen from where it is largest. */
  public Vector3D areaVector() {
    var sum = Vector3D.Sum.create();
    Vector3D origin = positions.get(0);
    for (int i = 2; i < positions.size(); i++) {
      sum.add(origin.vectorTo(positions.get(i - 1)).cross(origin.vectorTo(positions.get(i))));
    }
    return sum.get().multiply(0.5);
  }

  MeshLine between(int first, int last) {
    return new MeshLine(mesh, points.subList(first, last + 1), false);
  }

  /** Returns the same loop from another of its points. */
  MeshLine startingAt(int first) {
    List<MeshPoint> turned = new ArrayList<>(points.subList(first, points.size() - 1));
    turned.addAll(points.subList(0, first + 1));
    return new MeshLine(mesh, turned, true);
  }

  /** Returns the numbers of both ends, and of the points between at which it bends in space. */
  int[] bends() {
    double slack = STRAIGHT * mesh.bounds().getDiagonal().norm();
    var bends = new IntList();
    bends.add(0);
    for (int i = 1; i + 1 < points.size(); i++) {
      Vector3D last = positions.get(bends.get(bends.size() - 1));
      if (Segments.distance(positions.get(i), last, positions.get(i + 1)) > slack) {
        bends.add(i);
      }
    }
    bends.add(points.size() - 1);
    return bends.toArray();
  }
}
