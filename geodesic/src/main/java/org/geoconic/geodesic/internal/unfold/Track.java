package org.geoconic.geodesic.internal.unfold;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.Arrays;
import java.util.List;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.Heading;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Planar;
import org.geoconic.mesh.MeshPoint;

/**
 * A path as one straight segment in each face of a strip. Where it passes through a node, the
 * segments in the faces round that node have no length. Immutable.
 */
public final class Track {
  /** The numbers kept for a segment, and where each stands among them. */
  private static final int STRIDE = 4;

  private static final int EXIT = 0;
  private static final int DISTANCE = 1;
  private static final int HEADING_X = 2;
  private static final int HEADING_Y = 3;

  private final IntrinsicMesh mesh;
  private final FacePoint start;
  private final FacePoint end;
  private final int count;

  /** The portal that each segment leaves by; any halfedge of its face for the last one. */
  private final int[] frames;

  private final double[] segments;

  private Track(Builder builder, FacePoint end) {
    this.mesh = builder.mesh;
    this.start = builder.start;
    this.end = end;
    this.count = builder.count;
    this.frames = builder.frames;
    this.segments = builder.segments;
  }

  /** Returns the straight path between two points of one face. */
  public static Track inFace(IntrinsicMesh mesh, FacePoint start, FacePoint end) {
    int frame = 3 * start.face();
    double x = end.x(mesh, frame) - start.x(mesh, frame);
    double y = end.y(mesh, frame) - start.y(mesh, frame);
    double length = Planar.norm(x, y);
    var heading = new Heading(frame, length > 0 ? x / length : 1, length > 0 ? y / length : 0);
    return new Builder(mesh, start, 1).finish(end, length, heading);
  }

  /** Tells whether the path is one segment of this face. */
  public boolean staysIn(int face) {
    return count == 1 && start.face() == face && end.face() == face;
  }

  public double length() {
    return distanceAfter(count - 1);
  }

  public FacePoint start() {
    return start;
  }

  public FacePoint end() {
    return end;
  }

  /** Returns the point at a distance from the start, between 0 and the length. */
  public FacePoint at(double distance) {
    return at(segmentAt(distance), distance);
  }

  /** Returns the part between two distances from the start, the smaller first. */
  public Track slice(double from, double to) {
    int first = from <= 0 ? 0 : segmentAt(from);
    int last = to >= length() ? count - 1 : Math.max(first, segmentAt(to));
    var slice = new Builder(mesh, from <= 0 ? start : at(first, from), last - first + 1);
    double reached = from;
    for (int i = first; i < last; i++) {
      copy(i, distanceAfter(i) - reached, slice);
      reached = distanceAfter(i);
    }
    return slice.finish(to >= length() ? end : at(last, to), to - reached, heading(last));
  }

  public Track reversed() {
    var reversed = new Builder(mesh, end, count);
    for (int i = count - 1; i > 0; i--) {
      int portal = mesh.twin(frames[i - 1]);
      Heading back = heading(i).in(mesh, portal);
      reversed.cross(portal, 1 - exit(i - 1), lengthOf(i), -back.x(), -back.y());
    }
    return reversed.finish(start, lengthOf(0), heading(0).opposite());
  }

  /** Returns this path carried straight on by a distance, or as far as a border. */
  public Walk extended(double distance) {
    var longer = new Builder(mesh, start, count + 16);
    for (int i = 0; i < count - 1; i++) {
      copy(i, lengthOf(i), longer);
    }
    return Tracer.carryOn(mesh, longer, lengthOf(count - 1), end, arrival(), distance);
  }

  /** Adds the start of each segment that has a length, named in that segment's face. */
  public void addPoints(List<MeshPoint> points) {
    for (int i = 0; i < count; i++) {
      if (lengthOf(i) > 0 || (i == 0 && length() == 0)) {
        points.add(mesh.point(entry(i)));
      }
    }
  }

  public void addTo(Strip strip) {
    for (int i = 0; i < count - 1; i++) {
      strip.cross(frames[i]);
    }
  }

  /** Returns the heading in the face by which the path really leaves its start. */
  Heading departure() {
    int corner = start.corner();
    int i = 0;
    while (corner != NONE && i < count - 1 && touches(frames[i], mesh.node(corner))) {
      i++;
    }
    return heading(i);
  }

  /** Returns the heading in the face by which the path really comes to its end. */
  private Heading arrival() {
    int corner = end.corner();
    int i = count - 1;
    while (corner != NONE && i > 0 && touches(frames[i - 1], mesh.node(corner))) {
      i--;
    }
    return heading(i);
  }

  private boolean touches(int portal, int node) {
    return mesh.node(portal) == node || mesh.node(next(portal)) == node;
  }

  private void copy(int segment, double length, Builder target) {
    int at = STRIDE * segment;
    target.cross(
        frames[segment], exit(segment), length, segments[at + HEADING_X], segments[at + HEADING_Y]);
  }

  private FacePoint at(int segment, double distance) {
    double length = lengthOf(segment);
    FacePoint leaving =
        segment == count - 1 ? end : FacePoint.along(frames[segment], exit(segment));
    if (length <= 0) {
      return leaving;
    }
    double remaining = (distanceAfter(segment) - distance) / length;
    return leaving.toward(entry(segment), Planar.clamp(remaining, 0, 1));
  }

  /** Returns the first segment that ends beyond a distance, or the last. */
  private int segmentAt(double distance) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (distanceAfter(middle) > distance) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private FacePoint entry(int segment) {
    if (segment == 0) {
      return start;
    }
    double t = exit(segment - 1);
    return FacePoint.from(mesh.twin(frames[segment - 1]), t, 1 - t, 0);
  }

  private Heading heading(int segment) {
    int at = STRIDE * segment;
    return new Heading(frames[segment], segments[at + HEADING_X], segments[at + HEADING_Y]);
  }

  private double exit(int segment) {
    return segments[STRIDE * segment + EXIT];
  }

  private double distanceAfter(int segment) {
    return segments[STRIDE * segment + DISTANCE];
  }

  private double lengthOf(int segment) {
    return distanceAfter(segment) - (segment == 0 ? 0 : distanceAfter(segment - 1));
  }

  /** Collects the segments of one track. */
  static final class Builder {
    private final IntrinsicMesh mesh;
    private final FacePoint start;
    private int[] frames;
    private double[] segments;
    private int count;
    private double distance;

    Builder(IntrinsicMesh mesh, FacePoint start, int capacity) {
      this.mesh = mesh;
      this.start = start;
      this.frames = new int[capacity];
      this.segments = new double[STRIDE * capacity];
    }

    /** Adds a segment that ends a fraction t along a portal, with its heading in that frame. */
    void cross(int portal, double t, double length, double headingX, double headingY) {
      if (count == frames.length) {
        frames = Arrays.copyOf(frames, 2 * count);
        segments = Arrays.copyOf(segments, 2 * STRIDE * count);
      }
      distance += length;
      int at = STRIDE * count;
      frames[count++] = portal;
      segments[at + EXIT] = t;
      segments[at + DISTANCE] = distance;
      segments[at + HEADING_X] = headingX;
      segments[at + HEADING_Y] = headingY;
    }

    Track finish(FacePoint end, double length, Heading heading) {
      cross(heading.frame(), 0, length, heading.x(), heading.y());
      return new Track(this, end);
    }
  }
}
