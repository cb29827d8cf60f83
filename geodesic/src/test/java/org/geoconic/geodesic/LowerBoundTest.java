package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.geodesic.internal.intrinsic.Progress.UNHEARD;
import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.internal.bound.BeaconBound;
import org.geoconic.geodesic.internal.bound.Beacons;
import org.geoconic.geodesic.internal.bound.LowerBound;
import org.geoconic.geodesic.internal.bound.MendedMarch;
import org.geoconic.geodesic.internal.exact.WindowPropagation;
import org.geoconic.geodesic.internal.intrinsic.FacePoint;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** An exact path is only as right as the bounds that prune its search. */
class LowerBoundTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
  void noBoundExceedsTheDistanceOrHidesTheShortestPath(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh source = RoughMeshes.any(random);
    var mesh = new IntrinsicMesh(Topology.of(source));
    MeshPoint point = RoughMeshes.point(source, random);
    if (!mesh.holds(point)) {
      return;
    }
    FacePoint goal = mesh.locate(point);
    var windows = new WindowPropagation(mesh);
    var beacons = new Beacons(mesh);
    for (int k = 0; k < 4; k++) {
      windows.cover(beacons.nextSources(), FAR, UNHEARD);
      beacons = beacons.with(windows.arrivals.distances);
    }
    windows.cover(List.of(goal), FAR, UNHEARD);
    double[] truth = windows.arrivals.distances.clone();
    int[] reached = windows.arrivals.reached();
    var mended = new MendedMarch(mesh);
    var beaconBound = new BeaconBound(mesh, beacons, goal);
    boolean finished = mended.cover(goal, goal, FAR);
    for (int node : reached) {
      assertThat(beaconBound.from(node)).isLessThanOrEqualTo(truth[node]);
      assertThat(!finished || mended.from(node) <= truth[node]).isTrue();
    }

    int node = reached[random.nextInt(reached.length)];
    FacePoint start = FacePoint.atTail(mesh.fanStart(node));
    double length = truth[node] * (1 + 1e-6);
    if (start.beside(mesh, goal) == null) {
      for (LowerBound bound :
          mended.cover(start, goal, length) ? List.of(mended, beaconBound) : List.of(beaconBound)) {
        int found = windows.beat(start, goal, length, bound, UNHEARD);
        assertThat(found).isNotEqualTo(NONE);
        assertThat(windows.arrivals.distances[found]).isCloseTo(truth[node], within(1e-9 * length));
      }
    }
  }

  @Test
  void aMendedMarchIsFarTighterThanTheDistanceThroughSpace() {
    var mesh = new IntrinsicMesh(Topology.of(Shapes.sphere(24)));
    FacePoint goal = FacePoint.atTail(mesh.fanStart(0));
    var mended = new MendedMarch(mesh);
    assertThat(mended.cover(goal, goal, FAR)).isTrue();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      double arc = 2 * Math.asin(Math.min(1, Math.sqrt(mesh.squaredDistance(0, node)) / 2));
      assertThat(mended.from(node)).isBetween(arc - 0.3, arc + 1e-12);
    }
  }

  @Test
  void longPathsOnAFineMeshAgreeWithTheExactField() {
    TriangleMesh mesh =
        Shapes.moved(
            Shapes.grid(300, 40, cell -> true),
            p -> p.add(Vector3D.of(0, 0, 6 * Math.sin(p.getX() / 9) * Math.cos(p.getY() / 11))));
    MeshSurface surface = MeshSurface.of(mesh).exact();
    MeshPoint from = mesh.pointOn(0, 1, 2, 3);
    DistanceField truth = surface.distances(List.of(from));
    for (int row = 0; row <= 40; row += 8) {
      int vertex = 301 * row + 260 + row;
      assertThat(surface.geodesic(from, mesh.pointAt(vertex)).length())
          .isCloseTo(truth.atVertex(vertex), within(1e-9));
    }
  }
}
