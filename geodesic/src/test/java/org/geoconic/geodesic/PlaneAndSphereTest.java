package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;

class PlaneAndSphereTest {
  private static final Sphere SPHERE = Sphere.UNIT;

  @Property(seed = "1", tries = 300)
  void anArcIsARotationAboutItsPole(@ForAll long seed) {
    var random = new Random(seed);
    Vector3D start = Vector3D.of(random.nextGaussian(), random.nextGaussian(), 1).normalize();
    Vector3D pole = start.orthogonal(Vector3D.of(1, random.nextGaussian(), random.nextGaussian()));
    double angle = 3 * Math.pow(10, -random.nextInt(7)) * random.nextDouble(0.1, 1);
    Point2S from = SPHERE.nearest(start);
    Point2S to = SPHERE.nearest(QuaternionRotation.fromAxisAngle(pole, angle).apply(start));
    Geodesic<Point2S> arc = SPHERE.geodesic(from, to);
    double t = random.nextDouble(-1, 2);
    Vector3D expected = QuaternionRotation.fromAxisAngle(pole, t * angle).apply(start);

    assertThat(arc.length()).isCloseTo(angle, within(1e-14));
    assertThat(arc.at(t).getVector().distance(expected)).isLessThan(1e-13);
    assertThat(arc.slice(2, -1).at((2 - t) / 3).getVector().distance(expected)).isLessThan(1e-13);
    Point2S walked = SPHERE.exp(from, SPHERE.log(from, to).multiply(t)).path().end();
    assertThat(walked.getVector().distance(expected)).isLessThan(1e-13);
  }

  @Example
  void antipodesAreHalfATurnApartAndAPointIsNoneFromItself() {
    Geodesic<Point2S> arc = SPHERE.geodesic(Point2S.PLUS_I, Point2S.MINUS_I);
    assertThat(arc.length()).isCloseTo(Math.PI, within(1e-15));
    assertThat(arc.at(0.5).getVector().distance(Vector3D.Unit.PLUS_Y)).isLessThan(1e-15);
    assertThat(SPHERE.geodesic(Point2S.PLUS_K, Point2S.PLUS_K).at(0.5)).isEqualTo(Point2S.PLUS_K);
  }

  @Example
  void aSegmentCarriesOnPastItsEnds() {
    Geodesic<Vector2D> segment = Plane.XY.geodesic(Vector2D.of(1, 1), Vector2D.of(4, 5));
    assertThat(segment.length()).isEqualTo(5);
    assertThat(segment.slice(2, -1).polyline())
        .containsExactly(Vector2D.of(7, 9), Vector2D.of(-2, -3));
    assertThat(Plane.XY.exp(segment.start(), segment.velocity()).path().end())
        .isEqualTo(segment.end());
  }
}
