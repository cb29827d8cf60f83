package org.geoconic.plugin.curve.internal.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Sphere;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.internal.contour.Emitter;
import org.geoconic.plugin.curve.internal.contour.Flank;
import org.geoconic.plugin.curve.internal.contour.Tile;

/** The sphere as eight octants. Weights on an octant's corners are coordinates along their axes. */
record SphereVicinity(Curve<Point2S> curve) implements Vicinity<Point2S> {
  private static final List<Vector3D> AXES =
      List.of(
          Vector3D.Unit.PLUS_X,
          Vector3D.Unit.PLUS_Y,
          Vector3D.Unit.PLUS_Z,
          Vector3D.Unit.MINUS_X,
          Vector3D.Unit.MINUS_Y,
          Vector3D.Unit.MINUS_Z);

  private record Octant(List<Integer> axes, List<Emitter> emitters) implements Tile<Point2S> {
    @Override
    public int cornerId(int corner) {
      return axes.get(corner);
    }

    @Override
    public int sideId(int side) {
      return 1 << axes.get(side) | 1 << axes.get((side + 1) % 3);
    }

    @Override
    public double length(double[] from, double[] to) {
      return angle(direction(from), direction(to));
    }

    @Override
    public Point2S point(double[] at) {
      return Sphere.UNIT.nearest(
          Vector3D.Sum.create()
              .addScaled(at[0], axis(0))
              .addScaled(at[1], axis(1))
              .addScaled(at[2], axis(2))
              .get());
    }

    Vector3D local(Vector3D vector) {
      return Vector3D.of(vector.dot(axis(0)), vector.dot(axis(1)), vector.dot(axis(2)));
    }

    private Vector3D axis(int corner) {
      return AXES.get(axes.get(corner));
    }
  }

  /** A side of the curve, by its ends, the directions into it from them, and its left pole. */
  private record GreatSegment(
      Vector3D start,
      Vector3D end,
      Vector3D ahead,
      Vector3D back,
      Vector3D pole,
      Flank startFlank,
      Flank endFlank)
      implements Emitter {
    @Override
    public double distance(double[] at) {
      Vector3D place = direction(at);
      if (isBeside(at)) {
        return Math.asin(
            Math.min(1, Math.abs(dot(pole, at)) / Math.sqrt(Vector3D.of(at).normSq())));
      }
      return angle(place, isNearerStart(at) ? start : end);
    }

    @Override
    public Flank flank(double[] at) {
      if (isBeside(at)) {
        return dot(pole, at) > 0 ? Flank.LEFT : Flank.RIGHT;
      }
      return isNearerStart(at) ? startFlank : endFlank;
    }

    private boolean isBeside(double[] at) {
      return dot(ahead, at) > 0 && dot(back, at) > 0;
    }

    private boolean isNearerStart(double[] at) {
      return dot(ahead, at) < dot(back, at);
    }
  }

  /** By the theorem of Gauss and Bonnet, the left side's area is 2 pi less the turns. */
  @Override
  public boolean isSmallerOnLeft() {
    Bends<Point2S> bends = Bends.of(curve);
    return IntStream.range(0, bends.sides().size()).mapToDouble(bends::turn).sum() > 1e-9;
  }

  @Override
  public List<? extends Tile<Point2S>> tiles(double distance) {
    Bends<Point2S> bends = Bends.of(curve);
    List<Octant> octants = new ArrayList<>();
    for (int signs = 0; signs < 8; signs++) {
      int x = 3 * (signs & 1);
      int y = 1 + 3 * (signs >> 1 & 1);
      int z = 2 + 3 * (signs >> 2);
      octants.add(
          new Octant(
              Integer.bitCount(signs) % 2 == 0 ? List.of(x, y, z) : List.of(x, z, y),
              new ArrayList<>()));
    }
    for (int i = 0; i < bends.sides().size(); i++) {
      Geodesic<Point2S> side = bends.sides().get(i);
      Vector3D start = side.start().getVector();
      Vector3D ahead = heading(side);
      Vector3D back = heading(side.reversed());
      Flank first = bends.outside(i);
      Flank last = bends.outside(i + 1);
      for (Octant octant : octants) {
        octant.emitters.add(
            new GreatSegment(
                octant.local(start),
                octant.local(side.end().getVector()),
                octant.local(ahead),
                octant.local(back),
                octant.local(start.cross(ahead)),
                first,
                last));
      }
    }
    return octants;
  }

  private static Vector3D heading(Geodesic<Point2S> side) {
    return Sphere.UNIT.tangentToSpace(side.start(), side.velocity().normalize());
  }

  private static Vector3D direction(double[] at) {
    Vector3D vector = Vector3D.of(at);
    return vector.multiply(1 / Math.sqrt(vector.normSq()));
  }

  private static double angle(Vector3D a, Vector3D b) {
    return 2 * Math.asin(Math.min(1, Math.sqrt(a.distanceSq(b)) / 2));
  }

  private static double dot(Vector3D vector, double[] at) {
    return vector.getX() * at[0] + vector.getY() * at[1] + vector.getZ() * at[2];
  }
}
