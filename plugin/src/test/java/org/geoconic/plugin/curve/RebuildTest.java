package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geoconic.plugin.curve.Fixtures.fitted;
import static org.geoconic.plugin.curve.Fixtures.onCircle;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Surface;
import org.geoconic.geodesic.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RebuildTest {
  private static final List<Vector2D> LOOP =
      onCircle(1, IntStream.range(0, 24).mapToDouble(i -> i * 0.26).toArray());

  /** The plane, which runs an action for each geodesic that it is asked for. */
  private record Watched(Runnable action) implements Surface<Vector2D> {
    @Override
    public Geodesic<Vector2D> geodesic(Vector2D from, Vector2D to) {
      action.run();
      return Plane.XY.geodesic(from, to);
    }

    @Override
    public Trace<Vector2D> exp(Vector2D base, Vector2D tangent) {
      return Plane.XY.exp(base, tangent);
    }

    @Override
    public Vector3D position(Vector2D point) {
      return Plane.XY.position(point);
    }

    @Override
    public Vector3D normal(Vector2D point) {
      return Plane.XY.normal(point);
    }
  }

  @ParameterizedTest
  @MethodSource("org.geoconic.plugin.curve.Fixtures#styles")
  void aDragRecomputesOnlyItsNeighbourhoodAndGivesTheSameBits(CurveStyle style) {
    var asked = new AtomicInteger();
    List<Vector2D> points = new ArrayList<>(fitted(LOOP, style));
    Curves<Vector2D> curves =
        Curves.on(new Watched(asked::incrementAndGet)).style(style.withLevels(3));
    Curve<Vector2D> first = curves.through(points).build();
    int fresh = asked.getAndSet(0);

    points.set(11, points.get(11).multiply(1.2));
    Curve<Vector2D> dragged = curves.through(points).reusing(first).build();
    // In these two, every point has a say in the whole curve.
    if (!List.of("bezier", "fair").contains(style.scheme().name())) {
      assertThat(asked.get()).isPositive().isLessThan(fresh * 3 / 4);
    }
    assertThat(dragged.polyline()).isEqualTo(curves.through(points).build().polyline());

    asked.set(0);
    assertThat(curves.through(points).reusing(dragged).build().length())
        .isEqualTo(dragged.length());
    assertThat(asked).hasValue(0);
  }

  @Test
  void threadsDoNotChangeTheCurve() {
    var slow = new Watched(() -> LockSupport.parkNanos(100_000));
    assertThat(Curves.on(slow).through(LOOP).closed().levels(3).build().polyline())
        .isEqualTo(Curves.on(Plane.XY).through(LOOP).closed().levels(3).build().polyline());
  }

  @Test
  void anInterruptCancelsTheBuild() {
    Thread caller = Thread.currentThread();
    var asked = new AtomicInteger();
    var interrupting =
        new Watched(
            () -> {
              if (asked.incrementAndGet() == 2000) {
                caller.interrupt();
              }
            });
    assertThatThrownBy(Curves.on(interrupting).through(LOOP).closed().levels(13)::build)
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();

    assertThat(asked.get()).isLessThan(24 << 12);
  }
}
