package org.geoconic.render.window.internal.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.internal.DecodedImage;
import org.geoconic.render.picture.internal.raster.MeshPainter;
import org.geoconic.render.picture.internal.raster.PinholeCamera;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** OpenGL against the pictures' painter, which shares no drawing code with it. */
class RendererTest {
  @Test
  void theWindowAndPicturesAgreeOnLightAndColour() {
    assumeTrue(!System.getenv().getOrDefault("DISPLAY", "").isEmpty(), "it needs an X display");
    TriangleMesh cube = Shapes.cube();
    double[] numbers = {0, 9, 2, 7, 1, Double.NaN, 3, 9};
    int[] labels = {0, 1, 2, 0, 1, 2, 3, 3};
    List<Coloring> colorings =
        List.of(
            Coloring.CLAY,
            Coloring.byChannel(cube, RealChannel.of("number", Domain.VERTEX, numbers)),
            Coloring.byChannel(cube, LabelChannel.of("label", Domain.VERTEX, labels)));
    try (Display display = Display.open()) {
      display.show();
      var renderer = new Renderer(display::wake);
      var viewport = Viewport.of(300, 300, 300, 1);
      for (Coloring coloring : colorings) {
        Drawing drawing = Drawing.of(cube).withColoring(coloring);
        Viewpoint pose = Viewpoint.framing(drawing, 1);
        do {
          renderer.draw(drawing, pose, viewport);
        } while (renderer.isBehind());
        int[] window = Renderer.pixels(viewport);
        var camera = PinholeCamera.of(pose, Viewpoint.FIELD_OF_VIEW, 300, 300);
        byte[] png = new MeshPainter(drawing, cube, camera, pose.up(), 1).paint().png();
        int[] picture = DecodedImage.of(png).orElseThrow().pixels();
        // The middle ninth lies on three faces. Only its edges may be smoothed differently.
        long unlike =
            IntStream.range(0, 100 * 100)
                .map(i -> 300 * (100 + i / 100) + 100 + i % 100)
                .filter(i -> differ(window[i], picture[i]))
                .count();
        assertThat(unlike).as("pixels that differ in '%s'", coloring.title()).isLessThan(500);
      }
    }
  }

  private static boolean differ(int one, int other) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs(((one >> shift) & 0xFF) - ((other >> shift) & 0xFF)) > 2);
  }
}
