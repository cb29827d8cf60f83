package org.geoconic.render.window.internal.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.internal.BoundingBall;
import org.geoconic.render.internal.FaintLines;
import org.geoconic.render.picture.internal.raster.MeshPainter;
import org.geoconic.render.picture.internal.raster.PinholeCamera;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** OpenGL against geometry, and against the pictures' painter. */
class RendererTest {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 200;
  private static final Viewport VIEWPORT = Viewport.of(WIDTH, WIDTH, HEIGHT, 1);
  private static final int RED = 0xFFFF0000;

  /** Sees the plane z = 0 at 100 pixels to the unit, with (0.5, 0.5) at pixel (450, 100). */
  private static final Viewpoint ABOVE =
      new Viewpoint(
          Vector3D.of(0.5, 0.5, 1 / Math.tan(Viewpoint.FIELD_OF_VIEW / 2)),
          Vector3D.of(0.5, 0.5, 0),
          Vector3D.Unit.PLUS_Y);

  private static Display display;
  private static Renderer renderer;

  @BeforeAll
  static void open() {
    assumeTrue(!System.getenv().getOrDefault("DISPLAY", "").isEmpty(), "it needs an X display");
    display = Display.open();
    display.show();
    renderer = new Renderer(display::wake);
  }

  @AfterAll
  static void close() {
    if (display != null) {
      display.close();
    }
  }

  @Test
  void theWindowAndPicturesAgreeOnLightAndColour() {
    TriangleMesh cube = Shapes.cube();
    double[] numbers = {0, 9, 2, 7, 1, Double.NaN, 3, 9};
    int[] labels = {0, 1, 2, 0, 1, 2, 3, 3};
    Drawing clay = Drawing.of(cube);
    List<Drawing> drawings =
        List.of(
            clay,
            clay.withColoring(
                Coloring.byChannel(cube, RealChannel.of("number", Domain.VERTEX, numbers))),
            clay.withColoring(
                Coloring.byChannel(cube, LabelChannel.of("label", Domain.VERTEX, labels))),
            clay.withGhost(Shapes.moved(cube, p -> p.add(Vector3D.of(0.3, 0.2, 0.6)))));
    for (int i = 0; i < drawings.size(); i++) {
      Drawing drawing = drawings.get(i).withOrthographic(i % 2 == 1);
      Viewpoint pose = Viewpoint.framing(drawing, 1);
      int[] window = draw(drawing, pose);
      var camera = PinholeCamera.of(pose, drawing.isOrthographic(), 1, HEIGHT, HEIGHT);
      int[] picture = new MeshPainter(drawing, cube, camera, pose.up(), 1).paint().pixels();
      // Only edges may be smoothed differently. A picture's shadow fades toward its frame.
      long unlike =
          IntStream.range(0, 160 * 160)
              .filter(
                  k ->
                      differ(
                          window[WIDTH * (20 + k / 160) + 370 + k % 160],
                          picture[HEIGHT * (20 + k / 160) + 20 + k % 160]))
              .count();
      assertThat(unlike).as("pixels that differ in drawing %s", i).isLessThan(1200);
    }
  }

  @Test
  void aHiddenStretchIsFaintAndAGhostHidesNothing() {
    Vector3D up = Vector3D.Unit.PLUS_Z;
    var under =
        List.of(
            new Stroke(
                List.of(Vector3D.of(-1, 0.5, -0.5), Vector3D.of(2, 0.5, -0.5)),
                List.of(up, up),
                RED,
                4));
    for (boolean orthographic : List.of(false, true)) {
      Drawing square = Drawing.of(Shapes.square()).withOrthographic(orthographic);
      int clay = at(draw(square, ABOVE), 450, 100);
      assertThat(at(draw(square.plusStrokes(under), ABOVE), 450, 100)).isEqualTo(clay);
      int[] faint = draw(square.plusStrokes(under).withHiddenLines(true), ABOVE);
      assertThat(differ(at(faint, 450, 100), Palette.mix(clay, RED, FaintLines.OPACITY))).isFalse();
      assertThat(at(faint, 450, 103)).isEqualTo(clay);
      assertThat(green(at(faint, 380, 100))).isLessThan(60);
      TriangleMesh beside = Shapes.moved(Shapes.square(), p -> p.add(Vector3D.of(-1, 0, 0)));
      int[] ghosted = draw(square.plusStrokes(under).withGhost(beside), ABOVE);
      assertThat(green(at(ghosted, 380, 100))).isLessThan(60);
      assertThat(green(at(ghosted, 380, 120))).isBetween(220, 245);
    }
  }

  @Test
  void theKeptPictureFollowsTheCameraTheColoursAndTheEdges() {
    Drawing square = Drawing.of(Shapes.square());
    int clay = at(draw(square, ABOVE), 410, 100);
    var shift = Vector3D.of(-0.3, 0, 0);
    var moved = new Viewpoint(ABOVE.eye().add(shift), ABOVE.target().add(shift), ABOVE.up());
    assertThat(at(draw(square, moved), 410, 100)).isEqualTo(Palette.BACKGROUND);
    assertThat(at(draw(square, moved), 430, 100)).isEqualTo(clay);
    assertThat(differ(at(draw(square.withFeatureEdges(true), moved), 430, 100), clay)).isTrue();
    assertThat(
            green(
                at(
                    draw(square.withColoring(Coloring.byFace(new int[] {RED, RED})), moved),
                    450,
                    100)))
        .isLessThan(10);
  }

  @Test
  void thePlanesAxesCrossAtTheOriginHoweverTheCameraIsTilted() {
    Drawing plane = Drawing.of(Shapes.square()).withGrid(true);
    for (Viewpoint pose : List.of(ABOVE, ABOVE.from(StandardView.LEFT))) {
      int[] pixels = draw(plane, pose);
      assertThat(Math.min(green(at(pixels, 399, 25)), green(at(pixels, 400, 25)))).isLessThan(170);
      assertThat(Math.min(green(at(pixels, 455, 149)), green(at(pixels, 455, 150))))
          .isLessThan(170);
      assertThat(at(pixels, 455, 105)).isEqualTo(Palette.BACKGROUND);
    }
  }

  @Test
  void aStandInIsSmallAndKeepsTheShape() {
    TriangleMesh torus = Shapes.torus(400, 160);
    var frame = BoundingBall.of(Drawing.of(torus));
    MeshShape coarse = StandIn.of(torus, MeshShape.of(torus, frame), frame);
    double area = 0;
    for (int face = 0; face < coarse.faces.length; face++) {
      Vector3D a = corner(coarse, 3 * face);
      area +=
          a.vectorTo(corner(coarse, 3 * face + 1))
                  .cross(a.vectorTo(corner(coarse, 3 * face + 2)))
                  .norm()
              / 2;
    }
    assertThat(coarse.faces.length).isLessThan(50_000);
    assertThat(area * frame.radius() * frame.radius() / torus.area()).isBetween(0.99, 1.03);
  }

  private static Vector3D corner(MeshShape shape, int corner) {
    return Vector3D.of(
        IntStream.range(0, 3)
            .mapToDouble(i -> Float.intBitsToFloat(shape.words[MeshShape.WORDS * corner + i]))
            .toArray());
  }

  private static int[] draw(Drawing drawing, Viewpoint pose) {
    renderer.draw(drawing, pose, VIEWPORT, false);
    while (renderer.isBehind()) {
      display.awaitWake(0.1);
      renderer.draw(drawing, pose, VIEWPORT, false);
    }
    return Renderer.pixels(VIEWPORT);
  }

  private static int at(int[] pixels, int x, int y) {
    return pixels[WIDTH * y + x];
  }

  private static int green(int color) {
    return (color >> 8) & 0xFF;
  }

  private static boolean differ(int one, int other) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)) > 3);
  }
}
