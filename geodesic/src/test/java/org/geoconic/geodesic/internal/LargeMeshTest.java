package org.geoconic.geodesic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.geodesic.internal.march.Landmarks;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** Whether landmarks were prepared shows which branch a query took. */
class LargeMeshTest {
  /** A folded square grid, with a slot one cell wide from x = 20 that runs up to a given y. */
  private static final class Sheet {
    final AtomicInteger preparations = new AtomicInteger();
    final int cells;
    final TriangleMesh mesh;
    final IntrinsicMesh intrinsic;
    final PathFinder finder;

    Sheet(int cells, int slot) {
      this.cells = cells;
      mesh =
          Shapes.moved(
              Shapes.grid(cells, cells, cell -> cell % cells != 20 || cell / cells >= slot),
              Shapes::fold);
      intrinsic = new IntrinsicMesh(Topology.of(mesh));
      finder =
          new PathFinder(intrinsic, new SharedTables(intrinsic, new Preparation<>(this::prepare)));
    }

    Landmarks prepare() {
      preparations.incrementAndGet();
      return new Landmarks(intrinsic);
    }

    double length(int x0, int y0, int x1, int y1) {
      return finder
          .shortest(
              intrinsic.locate(mesh.pointAt(y0 * (cells + 1) + x0)),
              intrinsic.locate(mesh.pointAt(y1 * (cells + 1) + x1)),
              false,
              Progress.UNHEARD)
          .length();
    }
  }

  @Test
  void aSmallMeshPreparesLandmarksForAnyMarch() {
    var sheet = new Sheet(30, 20);
    assertThat(sheet.length(0, 3, 12, 8)).isCloseTo(13, within(1e-9));
    assertThat(sheet.preparations).hasValue(1);
  }

  @Test
  void aMiddlingMeshPreparesThemOnlyForALongMarch() {
    var sheet = new Sheet(320, 300);
    double near = sheet.length(0, 3, 12, 8);
    assertThat(near).isCloseTo(13, within(1e-9));
    assertThat(sheet.preparations).hasValue(0);

    // Near in space, so the march without landmarks is tried, and runs out of steps.
    assertThat(sheet.length(15, 10, 28, 20))
        .isCloseTo(Math.hypot(5, 290) + 1 + Math.hypot(7, 280), within(1e-9));
    assertThat(sheet.preparations).hasValue(1);

    assertThat(sheet.length(30, 7, 270, 187)).isCloseTo(300, within(1e-9));
    assertThat(sheet.length(0, 3, 12, 8)).isEqualTo(near);
    assertThat(sheet.preparations).hasValue(1);
  }

  @Test
  void aLargeMeshNeverWaitsForThem() {
    var sheet = new Sheet(550, 500);
    assertThat(sheet.length(15, 10, 28, 20))
        .isCloseTo(Math.hypot(5, 490) + 1 + Math.hypot(7, 480), within(1e-9));
    assertThat(sheet.length(30, 7, 510, 367)).isCloseTo(600, within(1e-9));
    assertThat(sheet.preparations).hasValue(0);
  }
}
