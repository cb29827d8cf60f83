package org.geoconic.plugin.find;

import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;

/**
 * What a user has said about a part: a click in it, points that correct the answer, and the curves
 * that it lies beside. Immutable.
 */
public final class PartHints {
  private final List<MeshPoint> inside;
  private final List<MeshPoint> outside;
  private final List<Curve<MeshPoint>> curves;

  private PartHints(
      List<MeshPoint> inside, List<MeshPoint> outside, List<Curve<MeshPoint>> curves) {
    this.inside = List.copyOf(inside);
    this.outside = List.copyOf(outside);
    this.curves = List.copyOf(curves);
  }

  /** Starts with a click in the part. */
  public static PartHints at(MeshPoint click) {
    return new PartHints(List.of(click), List.of(), List.of());
  }

  /** Adds a point that the part must hold. */
  public PartHints withInside(MeshPoint point) {
    return new PartHints(joined(inside, List.of(point)), outside, curves);
  }

  /** Adds a point that the part must not hold. */
  public PartHints withOutside(MeshPoint point) {
    return new PartHints(inside, joined(outside, List.of(point)), curves);
  }

  /**
   * Adds curves that the mesh will be cut along too. The part does not reach across them, and where
   * its border would run close beside one, that curve is its border.
   */
  public PartHints beside(List<Curve<MeshPoint>> curves) {
    return new PartHints(inside, outside, joined(this.curves, curves));
  }

  /** Returns the click, and then the other points inside. */
  public List<MeshPoint> inside() {
    return inside;
  }

  /** Returns the points outside. */
  public List<MeshPoint> outside() {
    return outside;
  }

  /** Returns the curves that the part lies beside. */
  public List<Curve<MeshPoint>> curves() {
    return curves;
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
