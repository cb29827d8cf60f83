package org.geoconic.plugin.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Plane;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.drawing.internal.ShadingNormals;
import org.geoconic.plugin.drawing.internal.Ticks;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final String SQUARE = "1,1 3,1 3,3 1,3";
  private static final Vector3D CENTRE = Vector3D.of(2, 2, 0);

  @Test
  void normalsAreSmoothOnASphereAndSharpOnACube() {
    TriangleMesh sphere = Shapes.sphere(16);
    TriangleMesh cube = Shapes.cube();
    float[] round = ShadingNormals.of(sphere);
    float[] flat = ShadingNormals.of(cube);
    for (int i = 0; i < 3 * sphere.faceCount(); i++) {
      assertThat(normal(round, i).distance(sphere.vertex(sphere.corner(i / 3, i % 3))))
          .isLessThan(0.02);
    }
    for (int i = 0; i < 3 * cube.faceCount(); i++) {
      assertThat(normal(flat, i).distance(cube.normal(i / 3))).isLessThan(1e-6);
    }
  }

  @Test
  void framingFillsAnyShapeOfPictureWithoutSpilling() {
    TriangleMesh torus = Shapes.torus(24, 12);
    for (double aspect : new double[] {0.3, 1, 4}) {
      Viewpoint view = Viewpoint.framing(Drawing.of(torus), aspect);
      Vector3D ahead = view.eye().directionTo(view.target());
      Vector3D right = ahead.cross(view.up()).normalize();
      double reach =
          IntStream.range(0, torus.vertexCount())
              .mapToObj(v -> view.eye().vectorTo(torus.vertex(v)))
              .mapToDouble(
                  p ->
                      Math.max(Math.abs(p.dot(right)) / aspect, Math.abs(p.dot(right.cross(ahead))))
                          / p.dot(ahead))
              .max()
              .orElseThrow();
      assertThat(reach / Math.tan(Viewpoint.FIELD_OF_VIEW / 2)).isBetween(0.8, 0.9);
    }
  }

  @Test
  void aModelStandsOnItsBase() {
    TriangleMesh dome =
        Shapes.moved(
            Shapes.sphere(8), p -> Vector3D.of(p.getX(), p.getY(), Math.max(-0.5, p.getZ())));
    assertThat(Viewpoint.framing(Drawing.of(dome), 1).up()).isEqualTo(Vector3D.Unit.PLUS_Z);
    for (TriangleMesh other : List.of(Shapes.cube(), Shapes.sphere(8))) {
      assertThat(Viewpoint.framing(Drawing.of(other), 1).up()).isEqualTo(Vector3D.Unit.PLUS_Y);
    }
  }

  @Test
  void aFlatMeshIsSeenStraightOn() {
    TriangleMesh floor = Shapes.moved(Shapes.ring(), p -> Vector3D.of(p.getX(), 0, -p.getY()));
    for (TriangleMesh flat : List.of(Shapes.ring(), floor)) {
      Viewpoint view = Viewpoint.facing(Drawing.of(flat), 1);
      assertThat(view.target().directionTo(view.eye()).distance(flat.normal(0))).isLessThan(1e-12);
    }
  }

  @Test
  void theCameraGoesRoundToTheCurves() {
    var sphere = Canvas.sphere();
    var behind = curves(sphere, "-1,0,-1 -1,0.3,-1 -0.7,0,-1").build();
    Viewpoint view = Viewpoint.facing(Figure.of(List.of(behind)).over(Drawings.of(sphere)), 1);
    assertThat(view.eye().angle(Vector3D.of(-1, 0.1, -1))).isLessThan(0.5);
  }

  @Test
  void aCirclesCombIsEvenAndOutsideWhicheverWayItRuns() {
    for (String points : List.of(SQUARE, "1,3 3,3 3,1 1,1")) {
      for (Canvas<?> canvas : List.of(Canvas.plane(), Canvas.of(Shapes.irregularSheet(1)))) {
        Curve<?> circle = curves(canvas, points).closed().weight(Math.sqrt(0.5)).build();
        List<Stroke> comb = Drawings.comb(circle, Palette.curve(0));
        assertThat(comb).hasSizeGreaterThan(100);
        assertThat(comb.get(comb.size() - 1).points())
            .allSatisfy(tip -> assertThat(tip.distance(CENTRE)).isCloseTo(1.2, within(0.01)));
      }
    }
  }

  @Test
  void aStraightOrVanishingCurveGrowsNoTeeth() {
    for (String points : List.of("0,0 0.1,0.1 0.7,0.7 3,3", "1,1 1,1 1,1")) {
      Drawing drawing =
          Figure.of(List.of(curves(Canvas.plane(), points).levels(4).build()))
              .withCombs(true)
              .over(Drawing.empty());
      assertThat(drawing.strokes().stream().flatMap(stroke -> stroke.points().stream()))
          .allSatisfy(p -> assertThat(p.getX()).isCloseTo(p.getY(), within(1e-9)));
      assertThat(Viewpoint.facing(drawing, 1).eye().getZ()).isPositive();
    }
  }

  @Test
  void comparedCurvesShareTheirControlsAndAreNamed() {
    var curves = curves(Canvas.plane(), SQUARE).closed();
    var figure =
        Figure.of(List.of(curves.weight(Math.sqrt(0.5)).build(), curves.weight(3).build()))
            .withLabels(List.of("round", "square"));
    Drawing drawing = figure.over(Drawing.empty());
    assertThat(drawing.strokes()).hasSize(3);
    assertThat(drawing.markers()).hasSize(4);
    assertThat(drawing.legend().get(1))
        .isEqualTo(new LegendEntry("square", drawing.strokes().get(2).color()));
    assertThat(figure.curvaturePlot().graphs().get(0).points())
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.getY()).isCloseTo(1, within(1e-9)));
  }

  @Test
  void regionsAreColouredAsTheLegendSays() {
    var loop = curves(Canvas.of(Shapes.grid(4)), "1,1 3,1 1,3").scheme("polygon").closed().build();
    Drawing drawing = Drawings.regions(Segmentation.along(loop));
    TriangleMesh mesh = drawing.mesh().orElseThrow();
    assertThat(
            IntStream.range(0, mesh.faceCount())
                .filter(
                    f -> drawing.coloring().color(mesh, f, 0) == drawing.legend().get(1).color())
                .mapToDouble(mesh::area)
                .sum())
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void ticksAreRoundAndBrief() {
    assertThat(Ticks.between(-0.13, 0.3, 5).values().stream().map(Ticks::label))
        .containsExactly("-0.1", "0", "0.1", "0.2", "0.3");
    assertThat(Ticks.between(0, 1.1e-8, 3).values().stream().map(Ticks::label))
        .containsExactly("0", "5e-9", "1e-8");
    assertThat(ScalarField.of(new double[] {0, 2.5, Double.POSITIVE_INFINITY}).isolineStep())
        .isCloseTo(0.1, within(1e-15));
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    Drawing cube = Drawing.of(Shapes.cube());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cube.withColoring(Coloring.byFace(new int[3])))
        .withMessage("there are 3 colours for 12 triangles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cube.withColoring(Coloring.byField(ScalarField.of(new double[3]))));
    assertThatIllegalArgumentException().isThrownBy(() -> Drawings.line(Plane.XY, List.of(), 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Viewpoint.framing(cube, 0));
  }

  private static <P> Curves<P> curves(Canvas<P> canvas, String words) {
    return Curves.on(canvas.surface())
        .through(Stream.of(words.split(" ", -1)).map(canvas::parse).toList());
  }

  private static Vector3D normal(float[] normals, int corner) {
    return Vector3D.of(normals[3 * corner], normals[3 * corner + 1], normals[3 * corner + 2]);
  }
}
