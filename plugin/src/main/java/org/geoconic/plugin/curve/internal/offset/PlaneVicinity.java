package org.geoconic.plugin.curve.internal.offset;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.internal.contour.Emitter;
import org.geoconic.plugin.curve.internal.contour.FlatSegment;
import org.geoconic.plugin.curve.internal.contour.Tile;

/** The plane, as one right triangle that holds the curve and its offset. */
record PlaneVicinity(Curve<Vector2D> curve) implements Vicinity<Vector2D> {
  private record Cover(Vector2D origin, double leg, List<Emitter> emitters)
      implements Tile<Vector2D> {
    @Override
    public int cornerId(int corner) {
      return corner;
    }

    @Override
    public int sideId(int side) {
      return side;
    }

    @Override
    public double length(double[] from, double[] to) {
      double x = to[1] - from[1];
      double y = to[2] - from[2];
      return leg * Math.sqrt(x * x + y * y);
    }

    @Override
    public Vector2D point(double[] at) {
      return origin.add(leg, Vector2D.of(at[1], at[2]));
    }
  }

  @Override
  public boolean isSmallerOnLeft() {
    Vector2D origin = curve.polyline().get(0);
    return curve.sides().stream()
            .mapToDouble(
                side -> origin.vectorTo(side.start()).signedArea(origin.vectorTo(side.end())))
            .sum()
        > 0;
  }

  @Override
  public List<? extends Tile<Vector2D>> tiles(double distance) {
    Bounds2D box = Bounds2D.from(curve.polyline());
    Vector2D origin = box.getMin().subtract(Vector2D.of(2 * distance, 2 * distance));
    double leg = box.getDiagonal().getX() + box.getDiagonal().getY() + 8 * distance;
    Bends<Vector2D> bends = Bends.of(curve);
    List<Emitter> segments = new ArrayList<>();
    for (int i = 0; i < bends.sides().size(); i++) {
      Geodesic<Vector2D> side = bends.sides().get(i);
      Vector2D start = origin.vectorTo(side.start());
      Vector2D step = side.velocity();
      segments.add(
          new FlatSegment(
              leg,
              0,
              leg,
              start.getX(),
              start.getY(),
              step.getX(),
              step.getY(),
              0,
              bends.outside(i),
              bends.outside(i + 1)));
    }
    return List.of(new Cover(origin, leg, segments));
  }
}
