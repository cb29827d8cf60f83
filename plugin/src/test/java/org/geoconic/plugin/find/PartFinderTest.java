package org.geoconic.plugin.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.trim.Segmentation;
import org.junit.jupiter.api.Test;

class PartFinderTest {
  private static final double[] BALLS = {0, 2, 2.6, 1, 3.9, 0.5};

  /** Archimedes: a zone's area is 2 pi r h. The balls meet at heights 1.877 and 3.538. */
  private static final double HEAD = 2 * Math.PI * 0.5 * (4.4 - 3.538);

  private static final double CHEST = 2 * Math.PI * (3.538 - 1.877);
  private static final Model SNOWMAN = new Model(PartShapes.snowman(100, BALLS));

  /** Two domes of radius 0.8 that overlap, as teeth touch. */
  private static final Model TEETH =
      new Model(PartShapes.sheet((x, y) -> dome(Math.abs(x) - 0.72, y)));

  private record Model(MeshSurface surface, PartFinder finder) {
    Model(TriangleMesh mesh) {
      this(MeshSurface.of(mesh));
    }

    Model(MeshSurface surface) {
      this(surface, PartFinder.of(surface));
    }

    MeshPoint at(double x, double y, double z) {
      return surface.mesh().nearest(Vector3D.of(x, y, z));
    }

    List<Curve<MeshPoint>> curves(FoundPart part) {
      return part.outline().stream().map(sketch -> sketch.solve(surface)).toList();
    }

    Segmentation cut(List<FoundPart> parts) {
      return Segmentation.along(parts.stream().flatMap(part -> curves(part).stream()).toList());
    }

    double area(FoundPart part) {
      return cut(List.of(part)).regionAt(part.inside()).area();
    }
  }

  @Test
  void offersNestedPartsAsLoopsOfFewPoints() {
    List<FoundPart> choices = SNOWMAN.finder.choices(PartHints.at(SNOWMAN.at(0.5, 0, 4)));
    List<Double> areas = choices.stream().limit(2).map(SNOWMAN::area).sorted().toList();
    assertThat(areas.get(0)).isCloseTo(HEAD, withinPercentage(4));
    assertThat(areas.get(1)).isCloseTo(HEAD + CHEST, withinPercentage(4));
    assertThat(choices).extracting(part -> -part.score()).isSorted();
    FoundPart best = choices.get(0);
    assertThat(best.area()).isCloseTo(SNOWMAN.area(best), withinPercentage(4));
    assertThat(best.warnings()).isEmpty();
    assertThat(best.outline()).singleElement().matches(loop -> loop.points().size() <= 8);
  }

  @Test
  void furtherPointsCorrectTheAnswer() {
    MeshPoint head = SNOWMAN.at(0, 0, 4.4);
    MeshPoint chest = SNOWMAN.at(1, 0, 2.6);
    assertThat(firstArea(PartHints.at(head).withInside(chest)))
        .isCloseTo(HEAD + CHEST, withinPercentage(4));
    assertThat(firstArea(PartHints.at(head).withOutside(chest)))
        .isCloseTo(HEAD, withinPercentage(4));
    assertThat(firstArea(PartHints.at(chest).withOutside(head)))
        .isCloseTo(CHEST, withinPercentage(4));
  }

  @Test
  void aPointInsideThatACurveCutsOffIsWarnedOf() {
    MeshPoint head = SNOWMAN.at(0, 0, 4.4);
    PartHints both = PartHints.at(head).withInside(SNOWMAN.at(1, 0, 2.6));
    List<Curve<MeshPoint>> neck = SNOWMAN.curves(SNOWMAN.finder.around(head));
    assertThat(SNOWMAN.finder.choices(both).get(0).warnings()).isEmpty();
    assertThat(SNOWMAN.finder.choices(both.beside(neck)).get(0).warnings())
        .anyMatch(warning -> warning.contains("1 given point on the wrong side"));
  }

  @Test
  void aPointOutsideMovesTheBorderAndMakesNoPinhole() {
    MeshPoint click = TEETH.at(0.8, -0.4, 0.7);
    MeshPoint outside = TEETH.at(0.8, 0.4, 0.7);
    assertThat(TEETH.finder.choices(PartHints.at(click).withOutside(outside)))
        .isNotEmpty()
        .allSatisfy(
            part -> {
              Segmentation cut = TEETH.cut(List.of(part));
              assertThat(cut.regionAt(click)).isEqualTo(cut.regionAt(part.inside()));
              assertThat(cut.regionAt(outside)).isEqualTo(cut.regionAt(TEETH.at(0, 2.9, 0)));
            });
  }

  @Test
  void aToothInATightRowIsOnePart() {
    // Domes whose centres are 1.2 apart share most of their borders.
    var row =
        new Model(
            PartShapes.sheet(
                (x, y) ->
                    dome(Math.abs(x) < 1.8 ? Math.IEEEremainder(x, 1.2) : Math.abs(x) - 1.2, y)));
    FoundPart middle = row.finder.around(row.at(0.1, 0.2, 0.8));
    assertThat(row.area(middle)).isCloseTo(Math.PI * 0.8 * 1.2, withinPercentage(10));
  }

  @Test
  void aRoundNeckGetsARoundOutline() {
    FoundPart head = SNOWMAN.finder.around(SNOWMAN.at(0, 0, 4.4));
    assertThat(SNOWMAN.curves(head).get(0).polyline())
        .extracting(point -> SNOWMAN.surface.position(point).getZ())
        .allMatch(height -> Math.abs(height - 3.538) < 0.05);
  }

  @Test
  void poseScaleNumberingWindingAndDivisionDoNotMatter() {
    var rotation = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 1);
    for (double scale : new double[] {1e-4, -300}) {
      UnaryOperator<Vector3D> move =
          p -> rotation.apply(p.add(Vector3D.of(90, 0, 0))).multiply(scale);
      TriangleMesh mesh =
          PartShapes.shuffled(PartShapes.snowman(scale > 0 ? 60 : 160, BALLS), move);
      var model = new Model(mesh);
      FoundPart part = model.finder.around(mesh.nearest(move.apply(Vector3D.of(1, 0, 2.6))));
      assertThat(model.area(part) / (scale * scale)).isCloseTo(HEAD + CHEST, withinPercentage(4));
    }
  }

  @Test
  void aHandleHasTwoLoops() {
    var bag =
        new Model(PartShapes.ring(angle -> angle < 1 ? 0.2 : Math.min(1, 0.2 + 6 * (angle - 1))));
    FoundPart handle = bag.finder.around(bag.at(2.2, 0, 0));
    assertThat(handle.outline()).hasSize(2).allMatch(loop -> loop.style().isClosed());
    assertThat(bag.area(handle)).isCloseTo(2 * Math.PI * 0.2 * 4, withinPercentage(6));
  }

  @Test
  void aSphereAPlaneAndATorusHaveNoPart() {
    for (TriangleMesh mesh :
        List.of(
            PartShapes.snowman(90, 0, 1),
            PartShapes.sheet((x, y) -> 0),
            PartShapes.ring(a -> 0.6))) {
      var model = new Model(mesh);
      for (int face = 200; face < mesh.faceCount() - 200; face += mesh.faceCount() / 7) {
        assertThat(model.finder.choices(PartHints.at(mesh.pointOn(face, 1, 1, 1)))).isEmpty();
      }
      assertThatThrownBy(() -> model.finder.around(model.at(3, 3, 0)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("no part round");
    }
  }

  @Test
  void aFaceBetweenCreasesIsExactOnNeedles() {
    var rod = new Model(PartShapes.rod());
    FoundPart end = rod.finder.around(rod.at(0.3, 0.1, 10));
    assertThat(rod.area(end)).isCloseTo(24 * Math.sin(Math.PI / 24), withinPercentage(1e-6));
    double side = 10 * 96 * Math.sin(Math.PI / 48);
    assertThat(rod.finder.choices(PartHints.at(rod.at(1, 0.05, 4))))
        .anySatisfy(part -> assertThat(rod.area(part)).isCloseTo(side, withinPercentage(1e-6)));
  }

  @Test
  void neighboursShareTheirBorder() {
    MeshPoint left = TEETH.at(-0.8, 0, 0.8);
    MeshPoint right = TEETH.at(0.8, 0, 0.8);
    List<FoundPart> together = TEETH.finder.aroundEach(List.of(left, right), 1, List.of());
    FoundPart first = TEETH.finder.around(left);
    List<FoundPart> inTurn = new ArrayList<>(List.of(first));
    inTurn.add(TEETH.finder.choices(PartHints.at(right).beside(TEETH.curves(first))).get(0));
    for (List<FoundPart> parts : List.of(together, inTurn)) {
      Segmentation cut = TEETH.cut(parts);
      assertThat(cut.regions()).hasSize(3);
      assertThat(cut.regionAt(parts.get(0).inside())).isEqualTo(cut.regionAt(left));
      assertThat(cut.regionAt(parts.get(1).inside())).isEqualTo(cut.regionAt(right));
      assertThat(cut.regionAt(left).area())
          .isCloseTo(cut.regionAt(right).area(), withinPercentage(5));
      assertThat(parts.stream().flatMap(part -> part.outline().stream()).map(Sketch::style))
          .anyMatch(style -> !style.isClosed());
    }
  }

  @Test
  void aPartThatIsOutlinedAlreadySaysSo() {
    MeshPoint click = TEETH.at(0.8, 0, 0.8);
    List<Curve<MeshPoint>> there = TEETH.curves(TEETH.finder.around(click));
    FoundPart again = TEETH.finder.aroundEach(List.of(click), 1, there).get(0);
    assertThat(again.outline()).isEmpty();
    assertThat(again.warnings()).anyMatch(line -> line.contains("no new curve"));
  }

  @Test
  void anOutlineEndsOnTheBorderOfAnOpenMesh() {
    var model = new Model(PartShapes.sheet((x, y) -> dome(x - 2.7, y)));
    FoundPart part = model.finder.around(model.at(2.6, 0, 0.8));
    assertThat(part.outline()).singleElement().matches(arc -> !arc.style().isClosed());
    assertThat(model.area(part)).isCloseTo(Math.PI * 0.8 * (0.8 + 0.3), withinPercentage(10));
  }

  @Test
  void refusesBadHints() {
    MeshPoint click = SNOWMAN.at(0, 0, 4.4);
    PartFinder finder = SNOWMAN.finder;
    var foreign = TEETH.curves(TEETH.finder.around(TEETH.at(0.8, 0, 0.8)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> finder.choices(PartHints.at(click).withOutside(click)))
        .withMessageContaining("too near");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> finder.choices(PartHints.at(click).beside(foreign)))
        .withMessageContaining("another mesh");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> finder.around(new MeshPoint(1 << 30, 1, 1, 1)))
        .withMessageContaining("does not exist");
    assertThatThrownBy(() -> finder.aroundEach(List.of(click), 99, List.of()))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no choice 99");
  }

  @Test
  void anInterruptCancels() {
    MeshPoint click = SNOWMAN.at(0, 0, 4.4);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SNOWMAN.finder.around(click))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> PartFinder.of(SNOWMAN.surface))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static double firstArea(PartHints hints) {
    return SNOWMAN.area(SNOWMAN.finder.choices(hints).get(0));
  }

  private static double dome(double x, double y) {
    return Math.sqrt(Math.max(0, 0.64 - x * x - y * y));
  }
}
