package org.geoconic.render.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Marker;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.ScalarField;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.internal.Matcap;
import org.geoconic.render.internal.Png;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the pictures back with the JDK's own decoder. */
class PngTest {
  static final int RED = 0xFFFF0000;
  static final int GREEN = 0xFF00FF00;
  static final int BLUE = 0xFF0000FF;
  private static final int WHITE = 0xFFFFFFFF;
  private static final int SIDE = 200;

  /** Sees the plane z = 0 from -0.5 to 1.5, so that the unit square covers pixels 50 to 149. */
  static final Viewpoint ABOVE =
      new Viewpoint(
          Vector3D.of(0.5, 0.5, 1 / Math.tan(Viewpoint.FIELD_OF_VIEW / 2)),
          Vector3D.of(0.5, 0.5, 0),
          Vector3D.Unit.PLUS_Y);

  static Stroke line(Vector3D from, Vector3D to) {
    Vector3D up = Vector3D.Unit.PLUS_Z;
    return new Stroke(List.of(from, to), List.of(up, up), RED, 4);
  }

  @Test
  void encodesEveryPixelExactly() throws IOException {
    int[] pixels = new Random(1).ints(7 * 5).map(pixel -> pixel | 0xFF000000).toArray();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.encode(7, 5, pixels)));
    assertThat(image.getRGB(0, 0, 7, 5, null, 0, 7)).isEqualTo(pixels);
  }

  @Test
  void aMeshCoversExactlyItsPixelsWithNoCracks() throws IOException {
    TriangleMesh square = Shapes.moved(Shapes.grid(20), p -> p.multiply(0.05));
    BufferedImage image = paint(Drawing.of(square), ABOVE);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        boolean inside = Math.min(x, y) >= 50 && Math.max(x, y) < 150;
        assertThat(image.getRGB(x, y)).isEqualTo(inside ? image.getRGB(100, 100) : WHITE);
      }
    }
    assertThat(image.getRGB(100, 100)).isNotEqualTo(WHITE);
  }

  @Test
  void aStrokeIsWholeAndAsWideAsAskedEvenAtAGrazingAngle() throws IOException {
    Stroke stroke = line(Vector3D.of(0, 0.5, 0), Vector3D.of(1, 0.5, 0));
    var grazing = new Viewpoint(Vector3D.of(0.5, -3.2, 0.1), ABOVE.target(), Vector3D.Unit.PLUS_Z);
    for (Viewpoint viewpoint : List.of(ABOVE, grazing)) {
      var image = paint(Drawing.of(Shapes.square()).plusStrokes(List.of(stroke)), viewpoint);
      for (int x = 52; x < 148; x++) {
        int column = x;
        assertThat(IntStream.range(0, SIDE).filter(y -> image.getRGB(column, y) == RED))
            .containsExactly(98, 99, 100, 101);
      }
    }
  }

  @Test
  void theMeshHidesStrokesAndMarkersBehindIt() throws IOException {
    Drawing drawing =
        Drawing.of(Shapes.square())
            .plusStrokes(List.of(line(Vector3D.of(-9, 0.5, -0.1), Vector3D.of(9, 0.5, -0.1))))
            .plusMarkers(
                List.of(
                    new Marker(Vector3D.of(0.5, 0.8, 0), Vector3D.Unit.PLUS_Z, BLUE, 9),
                    new Marker(Vector3D.of(0.5, 0.2, -0.1), Vector3D.Unit.MINUS_Z, BLUE, 9)));
    BufferedImage image = paint(drawing, ABOVE);
    assertThat(List.of(image.getRGB(0, 100), image.getRGB(48, 100), image.getRGB(199, 100)))
        .containsOnly(RED);
    assertThat(IntStream.range(53, 147).map(x -> image.getRGB(x, 100))).doesNotContain(RED);
    assertThat(image.getRGB(100, 70)).isEqualTo(BLUE);
    assertThat(image.getRGB(100, 129)).isNotEqualTo(BLUE);
  }

  @Test
  void anOrthographicViewKeepsSizesAndOrderAtEveryDepth() throws IOException {
    TriangleMesh behindTheEye = Shapes.moved(Shapes.square(), p -> p.add(Vector3D.of(0, 0, 5)));
    TriangleMesh justNearer =
        Shapes.moved(behindTheEye, p -> Vector3D.of(p.getX() / 2, p.getY(), 5.0001));
    Drawing drawing =
        Drawing.of(Shapes.union(behindTheEye, justNearer))
            .withColoring(Coloring.byFace(new int[] {RED, RED, BLUE, BLUE}));
    BufferedImage image = paint(drawing.withOrthographic(true), ABOVE);
    assertThat(IntStream.of(49, 50, 99, 100, 149, 150).map(x -> hue(image, x, 80)))
        .containsExactly(WHITE, BLUE, BLUE, RED, RED, WHITE);
  }

  @Test
  void hiddenCurvesAreFaintButHiddenGuidesAreLeftOut() throws IOException {
    Stroke curve = line(Vector3D.of(-9, 0.5, -0.1), Vector3D.of(9, 0.5, -0.1));
    Drawing square = Drawing.of(Shapes.square()).withHiddenLines(true);
    BufferedImage image = paint(square.plusStrokes(List.of(curve)), ABOVE);
    int clay = green(image, 100, 80);
    assertThat(image.getRGB(20, 100)).isEqualTo(RED);
    assertThat(green(image, 100, 100)).isBetween(clay / 2, clay * 3 / 4);
    assertThat(green(image, 100, 101)).isEqualTo(clay);
    var guide = new Stroke(curve.points(), curve.normals(), RED, 2);
    assertThat(green(paint(square.plusStrokes(List.of(guide)), ABOVE), 100, 100)).isEqualTo(clay);
  }

  @Test
  void aGhostTintsOnlyWhatLiesBehindIt() throws IOException {
    Drawing red = Drawing.of(Shapes.square()).withColoring(Coloring.byFace(new int[] {RED, RED}));
    // It passes through the square at x = 0.5, and is nearer to the right of that.
    TriangleMesh ghost =
        Shapes.moved(
            Shapes.square(),
            p -> Vector3D.of(2 * p.getX() - 0.5, p.getY(), (p.getX() - 0.5) / 1000));
    BufferedImage image = paint(red.withGhost(ghost), ABOVE);
    assertThat(green(image, 75, 80)).isEqualTo(green(paint(red, ABOVE), 75, 80));
    assertThat(green(image, 125, 80)).isBetween(15, 40);
    assertThat(green(image, 175, 80)).isBetween(225, 245);
  }

  @Test
  void aCreaseIsALineAndAFlatEdgeIsNone() throws IOException {
    TriangleMesh roof =
        Shapes.moved(
            Shapes.grid(2),
            p -> Vector3D.of(p.getX() / 2, p.getY() / 2, -Math.abs(p.getX() - 1) / 2));
    BufferedImage plain = paint(Drawing.of(roof), ABOVE);
    BufferedImage lined = paint(Drawing.of(roof).withFeatureEdges(true), ABOVE);
    assertThat(IntStream.range(62, 138).filter(x -> lined.getRGB(x, 80) != plain.getRGB(x, 80)))
        .containsExactly(99, 100);
  }

  @Test
  void aFloorAndALineThatRunBehindTheEyeAreClipped() throws IOException {
    TriangleMesh floor =
        Shapes.moved(Shapes.square(), p -> p.multiply(100).add(Vector3D.of(-50, -50, 0)));
    Stroke road = line(Vector3D.of(0, -50, 0), Vector3D.of(0, 50, 0));
    var standing = new Viewpoint(Vector3D.of(0, 0, 1), Vector3D.of(0, 5, 1), Vector3D.Unit.PLUS_Z);
    BufferedImage image = paint(Drawing.of(floor).plusStrokes(List.of(road)), standing);
    assertThat(image.getRGB(100, 199)).isEqualTo(RED);
    assertThat(image.getRGB(20, 199)).isNotEqualTo(WHITE);
    assertThat(image.getRGB(0, 0, SIDE, 100, null, 0, SIDE)).containsOnly(WHITE);
  }

  @Test
  void tinyHugeAndFarCubesLookLikeTheUnitCube() throws IOException {
    BufferedImage expected = read(Pictures.of(Drawing.of(Shapes.cube())));
    for (TriangleMesh cube :
        List.of(
            Shapes.moved(Shapes.cube(), p -> p.multiply(1e-9)),
            Shapes.moved(Shapes.cube(), p -> p.multiply(1e9)),
            Shapes.moved(Shapes.cube(), p -> p.multiply(0.1).add(Vector3D.of(5e5, 5e6, 0))))) {
      BufferedImage image = read(Pictures.of(Drawing.of(cube)));
      double difference =
          IntStream.range(0, SIDE * SIDE)
              .map(
                  i ->
                      Math.abs(
                          green(image, i % SIDE, i / SIDE) - green(expected, i % SIDE, i / SIDE)))
              .average()
              .orElseThrow();
      assertThat(difference).isLessThan(0.1);
    }
    assertThat(green(expected, 100, 120)).isLessThan(230);
    assertThat(expected.getRGB(0, 0, SIDE, 1, null, 0, SIDE)).containsOnly(WHITE);
  }

  @Test
  void aTextureLiesTheRightWayUpAndABrokenOneShowsTheMaterial() throws IOException {
    byte[] quarters = Png.encode(2, 2, new int[] {RED, GREEN, BLUE, WHITE});
    BufferedImage image = paint(textured(quarters), ABOVE);
    assertThat(List.of(hue(image, 75, 75), hue(image, 125, 75), hue(image, 75, 125)))
        .containsExactly(RED, GREEN, BLUE);
    assertThat(hue(paint(textured(new byte[] {1, 2, 3}), ABOVE), 75, 75)).isEqualTo(GREEN);
  }

  @Test
  void vertexColorsBlendAndFaceColorsReplaceThem() throws IOException {
    var drawing = Drawing.of(square().vertexColors(new int[] {RED, GREEN, BLUE, RED}).build());
    BufferedImage image = paint(drawing, ABOVE);
    assertThat(List.of(hue(image, 100, 100), hue(image, 145, 145), hue(image, 55, 55)))
        .containsExactly(RED, GREEN, BLUE);
    image = paint(drawing.withColoring(Coloring.byFace(new int[] {BLUE, GREEN})), ABOVE);
    assertThat(List.of(hue(image, 145, 145), hue(image, 55, 55))).containsExactly(BLUE, GREEN);
  }

  @Test
  void isolinesLieAtTheirValues() throws IOException {
    var field = ScalarField.of(new double[] {0, 0, 1, 1}).withIsolines(3);
    var image = paint(Drawing.of(Shapes.square()).withColoring(Coloring.byField(field)), ABOVE);
    for (int y : new int[] {75, 100, 125}) {
      assertThat(green(image, 60, y)).isLessThan(green(image, 60, y - 3) - 20);
      assertThat(green(image, 60, y + 10)).isCloseTo(green(image, 60, y + 7), within(10));
    }
  }

  @Test
  void vertexLabelsMeetHalfWayAndNeverBlend() throws IOException {
    var labels = LabelChannel.of("part", Domain.VERTEX, new int[] {0, 0, 1, 1});
    Drawing drawing =
        Drawing.of(Shapes.square()).withColoring(Coloring.byChannel(Shapes.square(), labels));
    BufferedImage image = paint(drawing, ABOVE);
    assertThat(IntStream.range(52, 148).map(y -> image.getRGB(60, y)).distinct().count())
        .isBetween(2L, 3L);
    assertThat(image.getRGB(60, 55)).isEqualTo(Matcap.shade(Palette.region(1), 0, 0, 1));
    assertThat(image.getRGB(60, 145)).isEqualTo(Matcap.shade(Palette.region(0), 0, 0, 1));
  }

  @Test
  void aLegendIsLettered() throws IOException {
    var image = paint(Drawing.empty().plusLegend(List.of(new LegendEntry("HEH", RED))), ABOVE);
    assertThat(image.getRGB(0, 100, SIDE, 1, null, 0, SIDE)).contains(RED);
    assertThat(IntStream.range(160, SIDE).filter(x -> green(image, x, 97) < 140).count())
        .as("the stems of the letters")
        .isBetween(4L, 12L);
  }

  @Test
  void refusesBadSizesAndNamesAndLosesNothingWhenCancelled(@TempDir Path folder)
      throws IOException {
    Picture picture = Pictures.of(Drawing.of(Shapes.cube()), ABOVE);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> picture.withSize(100_000, 100))
        .withMessageContaining("8192");
    assertThatIllegalArgumentException().isThrownBy(() -> picture.write(folder.resolve("a.jpg")));
    Path file = Files.writeString(folder.resolve("a.PNG"), "old");
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> picture.write(file)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(file).hasContent("old");
    picture.withSize(16, 16).write(file);
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(16);
  }

  private static MeshBuilder square() {
    return TriangleMesh.builder(Shapes.positions(Shapes.square()), Shapes.corners(Shapes.square()));
  }

  private static Drawing textured(byte[] file) {
    var material = new Material("skin", GREEN, Optional.of(Texture.of("skin.png", file)));
    return Drawing.of(
        square()
            .uvs(new double[] {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1})
            .materials(List.of(material), new int[2])
            .build());
  }

  /** Rounds each channel to nothing or full, which takes the lighting out. */
  private static int hue(BufferedImage image, int x, int y) {
    return ((image.getRGB(x, y) & 0x808080) >> 7) * 0xFF | 0xFF000000;
  }

  private static int green(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) >> 8 & 0xFF;
  }

  private static BufferedImage paint(Drawing drawing, Viewpoint viewpoint) throws IOException {
    return read(Pictures.of(drawing, viewpoint));
  }

  private static BufferedImage read(Picture picture) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(picture.withSize(SIDE, SIDE).png()));
  }
}
