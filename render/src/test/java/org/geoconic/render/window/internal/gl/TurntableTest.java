package org.geoconic.render.window.internal.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.testing.Shapes;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurntableTest {
  private static final Viewport VIEWPORT = Viewport.of(1200, 1200, 600, 1);

  private static Turntable framing(TriangleMesh mesh, Viewport viewport) {
    return Turntable.of(Drawing.of(mesh), Viewpoint.framing(Drawing.of(mesh), 1), viewport);
  }

  private static Turntable at(Viewpoint pose, Turntable camera) {
    return new Turntable(pose, camera.viewport(), camera.frame(), camera.orthographic());
  }

  /** Projects as the graphics card does, in floats, to x and y in points and a depth. */
  private static Vector3f project(Turntable camera, Vector3D position) {
    Vector3f device =
        new Matrix4f(camera.projection())
            .mul(new Matrix4f(camera.view()))
            .transformProject(new Vector3f(camera.frame().local(position)));
    return device.set(
        camera.viewport().width() / 2 * (1 + device.x), 300 * (1 - device.y), device.z);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "an ordinary monitor, 1200, 1200, 600, 1",
    "macOS at double density, 1200, 2400, 1200, 2",
    "X11 or Windows at double density, 2400, 2400, 1200, 2",
    "Windows at 150%, 1800, 1800, 900, 1.5"
  })
  void aClickInTheMiddlePicksTheMiddle(
      String system, int screenWidth, int pixelWidth, int pixelHeight, float scale) {
    Viewport viewport = Viewport.of(screenWidth, pixelWidth, pixelHeight, scale);
    Turntable camera = framing(Shapes.cube(), viewport);
    double points = screenWidth * viewport.pointsPerScreenUnit();
    Ray ray = camera.aim(points / 2, points / 4).ray();
    assertThat(ray.direction().angle(camera.pose().eye().vectorTo(camera.pose().target())))
        .as(system)
        .isLessThan(1e-12);
    assertThat(viewport.width()).isEqualTo(1200);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1e-9, 0, 0", "1e9, 0, 0", "0.1, 5e5, 5e6"})
  void anyCubeIsFramedSteadyAndPickable(double side, double x, double y) {
    TriangleMesh cube = Shapes.moved(Shapes.cube(), p -> Vector3D.of(x, y, 0).add(side, p));
    Turntable camera = framing(cube, VIEWPORT);
    Turntable unit = framing(Shapes.cube(), VIEWPORT);
    for (int vertex = 0; vertex < 8; vertex++) {
      assertThat(project(camera, cube.vertex(vertex)).x).isBetween(0f, 1200f);
      assertThat(project(camera, cube.vertex(vertex)).y).isBetween(0f, 600f);
    }
    for (int turn = 0; turn < 40; turn++) {
      for (int vertex = 0; vertex < 8; vertex++) {
        Vector3f seen = project(camera, cube.vertex(vertex));
        assertThat(seen.distance(project(unit, Shapes.cube().vertex(vertex)))).isLessThan(0.01f);

        assertThat(seen.z).isStrictlyBetween(-1f, 1f);
      }
      Vector3D hit = cube.position(cube.pick(camera.aim(630, 270).ray()).orElseThrow());
      assertThat(project(camera, hit).x).isCloseTo(630, within(0.01f));
      assertThat(project(camera, hit).y).isCloseTo(270, within(0.01f));
      camera = at(camera.orbited(37, -11, camera.pose().target()), camera);
      unit = at(unit.orbited(37, -11, unit.pose().target()), unit);
    }
  }

  @Test
  void zoomKeepsItsPointUnderTheMouseAndNeverPassesIt() {
    TriangleMesh cube = Shapes.cube();
    Turntable camera = framing(cube, VIEWPORT);
    Vector3D hit = cube.position(cube.pick(camera.aim(650, 330).ray()).orElseThrow());
    for (int step = 0; step < 200; step++) {
      camera = at(camera.zoomed(1, hit), camera);
      Vector3f seen = project(camera, hit);
      assertThat(Math.hypot(seen.x - 650, seen.y - 330)).isLessThan(2);
      assertThat(seen.z).isStrictlyBetween(-1f, 1f);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1200", "true, 1200", "false, 900", "true, 900"})
  void thePointUnderTheMouseIsHeldByEveryMove(boolean orthographic, int width) {
    TriangleMesh cube = Shapes.cube();
    Turntable camera = framing(cube, Viewport.of(width, width, 600, 1));
    camera = new Turntable(camera.pose(), camera.viewport(), camera.frame(), orthographic);
    double x = width / 2.0 + 70;
    Vector3D hit = cube.position(cube.pick(camera.aim(x, 260).ray()).orElseThrow());
    for (int step = 0; step < 30; step++) {
      camera = at(camera.orbited(41, 17, hit), camera);
      camera = at(camera.zoomed(1, hit), camera);
      camera = at(camera.panned(3, 0, hit), camera);
      x += 3;
      Vector3f seen = project(camera, hit);
      assertThat(Math.hypot(seen.x - x, seen.y - 260)).isLessThan(0.1);
      assertThat(seen.z).isStrictlyBetween(-1f, 1f);
    }
  }

  @Test
  void inASmallWindowTheMeshStaysClearOfTheCards() {
    Turntable camera = framing(Shapes.cube(), Viewport.of(900, 900, 600, 1));
    camera = at(camera.pose().fitting(Drawing.of(Shapes.cube()), ViewArea.ASPECT), camera);
    for (int vertex = 0; vertex < 8; vertex++) {
      assertThat(project(camera, Shapes.cube().vertex(vertex)).x).isBetween(312f, 660f);
    }
  }

  @Test
  void theMeshFollowsTheMouse() {
    Turntable camera = framing(Shapes.square(), VIEWPORT);
    Vector3D middle = camera.pose().target();
    Vector3f panned = project(at(camera.panned(30, 20, middle), camera), middle);
    assertThat(Math.hypot(panned.x - 630, panned.y - 320)).isLessThan(0.01);
    Vector3f near =
        project(at(camera.orbited(30, 20, middle), camera), middle.add(Vector3D.of(0, 0, 0.3)));
    assertThat(near.x).isGreaterThan(610);
    assertThat(near.y).isGreaterThan(310);
  }
}
