package org.geoconic.geodesic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.unfold.TangentPlane;
import org.geoconic.geodesic.internal.unfold.Track;
import org.geoconic.geodesic.internal.unfold.Walk;
import org.geoconic.mesh.MeshPoint;

/** A track, between its ends as the caller named them. */
record MeshGeodesic(IntrinsicMesh mesh, Track track, MeshPoint start, MeshPoint end)
    implements Geodesic<MeshPoint> {
  @Override
  public double length() {
    return track.length();
  }

  @Override
  public MeshPoint at(double t) {
    requireFinite(t);
    if (t == 0 || t == 1 || length() == 0) {
      return t < 1 ? start : end;
    }
    return mesh.point(t > 0 && t < 1 ? track.at(t * length()) : beyond(t).track().end());
  }

  @Override
  public boolean reaches(double t) {
    return (t >= 0 && t <= 1) || !beyond(t).blocked();
  }

  @Override
  public Geodesic<MeshPoint> slice(double from, double to) {
    requireFinite(from);
    requireFinite(to);
    if (from <= to) {
      return part(from, to);
    }
    MeshGeodesic forward = part(to, from);
    return new MeshGeodesic(
        mesh, forward.track.reversed(), /* start= */ forward.end, /* end= */ forward.start);
  }

  @Override
  public Vector2D velocity() {
    return length() == 0
        ? Vector2D.ZERO
        : new TangentPlane(mesh, mesh.locate(start)).direction(track).multiply(length());
  }

  @Override
  public List<MeshPoint> polyline() {
    var points = new ArrayList<MeshPoint>();
    track.addPoints(points);
    points.add(end);
    return Collections.unmodifiableList(points);
  }

  private Walk beyond(double t) {
    return t > 1 ? track.extended((t - 1) * length()) : track.reversed().extended(-t * length());
  }

  /** Traces each end that lies outside once, for both the track and the point. */
  private MeshGeodesic part(double from, double to) {
    Track whole = to > 1 ? beyond(to).track() : track;
    MeshPoint last = to > 1 && length() > 0 ? mesh.point(whole.end()) : null;
    MeshPoint first = null;
    double offset = 0;
    if (from < 0) {
      Track back = whole.reversed().extended(-from * length()).track();
      first = length() > 0 ? mesh.point(back.end()) : null;
      Track longer = back.reversed();
      offset = longer.length() - whole.length();
      whole = longer;
    }
    double reach = whole.length();
    Track part =
        whole.slice(
            Math.min(reach, Math.max(0, offset + from * length())),
            Math.min(reach, Math.max(0, offset + to * length())));
    return new MeshGeodesic(
        mesh, part, first == null ? at(from) : first, last == null ? at(to) : last);
  }

  private static void requireFinite(double t) {
    if (!Double.isFinite(t)) {
      throw new IllegalArgumentException("a geodesic has no point at t = " + t);
    }
  }
}
