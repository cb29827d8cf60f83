package org.geoconic.plugin.curve.internal.follow;

import java.util.List;
import java.util.function.UnaryOperator;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.fair.Fair;

/**
 * The edges of one curve that follow features.
 *
 * @param <P> a point on the surface
 */
public interface Following<P> {
  /**
   * Finds the features for those edges of a control polygon whose kind follows one.
   *
   * @param withoutMemo returns a polygon on a surface that does not remember its geodesics
   */
  @SuppressWarnings("unchecked") // P is MeshPoint where the surface is a MeshSurface.
  static <P> Following<P> of(
      Surface<P> surface,
      Polygon<P> clicked,
      List<EdgeKind> kinds,
      UnaryOperator<Polygon<P>> withoutMemo) {
    boolean asked = kinds.stream().anyMatch(EdgeKind::follows);
    if (asked && surface instanceof MeshSurface mesh) {
      return (Following<P>)
          new MeshFollowing(
              mesh,
              (Polygon<MeshPoint>) clicked,
              kinds,
              guide -> (Polygon<MeshPoint>) withoutMemo.apply((Polygon<P>) guide));
    }
    boolean unknown = asked && !(surface instanceof Plane || surface instanceof Sphere);
    return new Featureless<>(
        clicked,
        unknown
            ? List.of("features can only be found on a mesh, so the curve is simply fair")
            : List.of());
  }

  /** Returns the control polygon, with each point that is near a feature moved onto it. */
  Polygon<P> control();

  /** Returns level 0 of a curve whose every edge follows, and which has no corner. */
  List<Stage<P>> start();

  /** Returns level 0 of the following edges from one control point to another. */
  List<Stage<P>> startBetween(int first, int last);

  /** Returns what the user should know. */
  List<String> warnings();

  /** Where there are no features to find. */
  record Featureless<P>(Polygon<P> control, List<String> warnings) implements Following<P> {
    @Override
    public List<Stage<P>> start() {
      return Fair.through(control);
    }

    @Override
    public List<Stage<P>> startBetween(int first, int last) {
      return Fair.through(control.between(first, last));
    }
  }
}
