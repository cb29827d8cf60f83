package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.testing.Shapes.moved;
import static org.geoconic.testing.Shapes.union;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.solid.Fault;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Capped pieces are solids that fit together. */
class SolidCapsTest {
  private static final Finishing CAP = Finishing.NONE.withCap(true);
  private static final MeshSurface BALL = MeshSurface.of(ball(1));
  private static final MeshSurface HOLLOW = MeshSurface.of(union(ball(10), ball(-8)));

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e9})
  void aPatchOfAFlatFaceGetsSomeThickness(double side) {
    var cube = MeshSurface.of(moved(Shapes.cube(), p -> p.multiply(side)));
    var cut = Segmentation.along(loop(cube, 7, a -> around(0.5, 0.5, 0.3, a, 1).multiply(side)));
    double meanThickness = volumes(cut).get(1) / cut.regions().get(1).area();
    assertThat(meanThickness / side).isBetween(0.02, 0.1);
  }

  @Test
  void bothSidesOfATrimFitWhereTheFilmWouldCrossTheSkin() {
    TriangleMesh dented = moved(Shapes.sphere(10), p -> p.getZ() > 0.8 ? mirrored(p, 0.8) : p);
    var loop = loop(MeshSurface.of(dented), 8, a -> around(0, 0, 0.7, a, 0.71));
    MeshPoint seed = dented.nearest(Vector3D.of(0, 0, 0.6));
    Trim trim = Trim.along(loop).cap();
    assertThat(volume(trim.keep(seed)) + volume(trim.remove(seed)))
        .isCloseTo(volume(dented), within(1e-12));
  }

  @Test
  void aFlawAtTheRimDoesNotLeaveTheCapCrossingEverywhere() {
    TriangleMesh flawed =
        moved(
            Shapes.sphere(10),
            p ->
                p.getZ() < -0.999
                    ? around(0, 0, 0.77, 0.1, 0.9)
                    : p.getZ() > 0.8 ? mirrored(p, 0.8) : p);
    var loop = loop(MeshSurface.of(flawed), 8, a -> around(0, 0, 0.7, a, 0.71));
    Piece top = Trim.along(loop).cap().piece(List.of(), List.of());
    assertThat(top.solidity().faults()).flatMap(Fault::faces).hasSizeLessThan(10);
  }

  @Test
  void nestedDentsDoNotCrossEachOther() {
    var cube = MeshSurface.of(Shapes.cube());
    var loops =
        List.of(0.45, 0.4, 0.1).stream().map(r -> loop(cube, 6, a -> around(0.5, 0.5, r, a, 1)));
    assertThat(volumes(Segmentation.along(loops.toList()))).hasSize(4);
  }

  @Test
  void regionsThatMeetInThreesFitTogether() {
    var curves = new ArrayList<Curve<MeshPoint>>();
    for (double angle : new double[] {0.2, 2, 4.1}) {
      var meridian =
          List.of(Vector3D.of(0, 0, 1), around(0, 0, 1, angle, 0), Vector3D.of(0, 0, -1));
      curves.add(through(BALL, meridian).build());
    }
    assertThat(volumes(Segmentation.along(curves))).hasSize(3);
    curves.add(loop(BALL, 7, a -> around(0, 0, 1, a, 0.3)));
    var cut = Segmentation.along(curves);
    assertThat(volumes(cut)).hasSize(6);
    assertThat(cut.regions().stream().mapToDouble(r -> volume(r.piece(Finish.CAP).mesh())).sum())
        .isCloseTo(volume(BALL.mesh()), within(1e-12));
  }

  @Test
  void aLoopThatTouchesTheOneRoundItSharesItsCapWithTheRingOnly() {
    var cube = MeshSurface.of(Shapes.cube());
    var loops =
        Stream.of(0.4, 0.2).map(r -> loop(cube, 4, a -> around(0.9 - r, 0.45, r, a - 0.1, 1)));
    List<Part> parts = Segmentation.along(loops.toList()).parts(CAP);
    assertThat(parts.get(0).piece().warnings()).isEmpty();
    assertThat(parts.get(2).piece().warnings()).isEmpty();
    assertThat(parts.stream().mapToDouble(part -> Measure.volume(part.piece().mesh())).sum())
        .isCloseTo(1, within(1e-12));
  }

  /** Loops on one cone from the centre bound a share of the wall that their solid angle gives. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 1})
  void aWindowInAShellIsOnePlug(double width) {
    var cut = Segmentation.along(List.of(window(10, width, 0), window(8, width, 0)));
    double share = cut.smallerSide().get(0).area() / ball(10).area();
    assertThat(volumes(cut)).hasSize(2);
    double plug = volume(Trim.of(cut).cap().smallerSide());
    assertThat(plug / (share * volume(HOLLOW.mesh()))).isCloseTo(1, within(0.03));
    TriangleMesh open = Trim.of(cut).cap().remove(at(HOLLOW, 0, 0, 10), at(HOLLOW, 0, 0, 8));
    assertThat(volume(open) + plug).isCloseTo(volume(HOLLOW.mesh()), within(1e-9));
  }

  @Test
  void neighbouringWindowsAreNotConfused() {
    var cut =
        Segmentation.along(
            List.of(
                window(10, 0.2, 0),
                window(8, 0.2, 0),
                window(10, 0.15, 0.42),
                window(8, 0.15, 0.42)));
    assertThat(volumes(cut)).hasSize(3);
    assertThat(cut.parts(CAP)).allMatch(part -> part.regions().size() == 2);
    assertThat(Trim.of(cut).cap().smallerSide().componentCount()).isEqualTo(2);
  }

  @Test
  void aWindowMaySlant() {
    assertThat(volumes(Segmentation.along(List.of(window(10, 0.3, 0), window(8, 0.2, 0.3)))))
        .hasSize(2);
  }

  @Test
  void aHollowBallSplitsIntoTwoBowls() {
    var cut =
        Segmentation.along(List.of(level(10, 2), level(8, 2))).named("lid", at(HOLLOW, 0, 0, 8));
    // Two spherical segments, of heights 8 and 6.
    double lid = Math.PI / 3 * (64 * 22 - 36 * 18);
    assertThat(volumes(cut).get(1) / lid).isCloseTo(1, within(0.02));
    assertThat(cut.parts(CAP)).extracting(Part::name).containsExactly("region-0", "lid");
    assertThat(cut.parts(CAP)).allMatch(part -> part.regions().size() == 2);
    assertThat(cut.parts(Finishing.NONE)).hasSize(4);
  }

  @Test
  void anUncutCavityIsAvoidedAndStaysWithItsMaterial() {
    var cut = Segmentation.along(level(10, 2));
    assertThat(volumes(cut)).hasSize(2);
    Trim trim = Trim.of(cut).cap();
    for (double z : new double[] {10, -10}) {
      MeshPoint seed = at(HOLLOW, 0, 0, z);
      assertThat(volume(trim.keep(seed)) + volume(trim.remove(seed)))
          .isCloseTo(volume(HOLLOW.mesh()), within(1e-9));
    }
  }

  @Test
  void aSmallCavityGoesWithTheSmallerSideThatHoldsIt() {
    TriangleMesh bubble = moved(ball(-1), p -> p.add(Vector3D.of(0, 0, 7)));
    var body = MeshSurface.of(union(ball(10), bubble));
    var cut = Segmentation.along(loop(body, 12, a -> around(0, 0, 10, a, 2)));
    assertThat(volumes(cut)).hasSize(2);
    assertThat(Trim.of(cut).cap().smallerSide().componentCount()).isEqualTo(2);
  }

  @Test
  void aPatchOfACavityLeavesTheRestAsOneBody() {
    assertThat(volumes(Segmentation.along(window(8, 0.4, 0)))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3})
  void severalBoresShareOneCapAtAnySlant(double stagger) {
    TriangleMesh rod =
        moved(Shapes.cube(), p -> Vector3D.of(9 * p.getX(), 4 * p.getY(), 20 * p.getZ()));
    var body = MeshSurface.of(union(rod, bore(1), bore(3.5), bore(6)));
    var curves = new ArrayList<>(List.of(belt(body, 0, 9, 0, 4, 4)));
    for (double x : new double[] {1, 3.5, 6}) {
      curves.add(belt(body, x, x + 2, 1, 3, 4 + stagger));
    }
    List<Double> volumes = volumes(Segmentation.along(curves));
    assertThat(volumes).hasSize(2);
    if (stagger == 0) {
      assertThat(volumes.get(1)).isCloseTo(36 * 6.25 - 4 * (4 + 5.25 + 6.5), within(1e-9));
    }
  }

  /**
   * The rims are on one shell: in a steep plane, slanting opposite ways, or one above the other.
   */
  @ParameterizedTest
  @CsvSource({"3, 3, 0", "0.3, -0.3, 0", "0, 0, 0.9"})
  void aBevelledPipeGetsARing(double outerSlope, double innerSlope, double rise) {
    var pipe = MeshSurface.of(pipe());
    var outer = loop(pipe, 24, a -> around(0, 0, 2, a, 2 * outerSlope * Math.cos(a)));
    var inner = loop(pipe, 24, a -> around(0, 0, 1.5, a, rise + 1.5 * innerSlope * Math.cos(a)));
    List<Double> volumes = volumes(Segmentation.along(List.of(outer, inner)));
    assertThat(volumes).hasSize(2);
    double section = volume(pipe.mesh()) / 20;
    assertThat(Math.abs(volumes.get(0) - volumes.get(1)) / section).isCloseTo(rise, within(0.06));
  }

  @Test
  void aWindowInAPipeIsOnePlug() {
    var pipe = MeshSurface.of(pipe());
    var loops =
        Stream.of(2.0, 1.5)
            .map(r -> loop(pipe, 8, a -> around(0, 0, r, 0.4 * Math.cos(a), Math.sin(a))));
    assertThat(volumes(Segmentation.along(loops.toList()))).hasSize(2);
  }

  @Test
  void farFromTheOriginACapStillFitsAsDoubles() {
    Vector3D far = Vector3D.of(5e6, 5e7, 0);
    var cube = MeshSurface.of(moved(Shapes.cube(), far::add));
    var loop = loop(cube, 5, a -> around(0.5, 0.5, 0.3, a, 1).add(far));
    Solidity lens = Trim.along(loop).cap().piece(List.of(), List.of()).solidity();
    assertThat(lens.faults()).isNotEmpty().allMatch(Fault::onlyAsFloats);
    assertThat(lens.volume().orElseThrow()).isPositive();
  }

  @Test
  void aSliceKeepsItsTwoDiscs() {
    var loops = List.of(0.4, -0.4).stream().map(z -> loop(BALL, 5, a -> around(0, 0, 0.9, a, z)));
    assertThat(volumes(Segmentation.along(loops.toList()))).hasSize(3);
  }

  @Test
  void aSourceThatIsInsideOutIsBlamedAndKeepsItsFlatCap() {
    var body = MeshSurface.of(moved(Shapes.cube(), p -> mirrored(p, 0.5)));
    Piece piece = Trim.along(belt(body, 0, 1, 0, 1, 0.1)).cap().piece(List.of(), List.of());
    assertThat(piece.solidity().volume().orElseThrow()).isCloseTo(-0.35, within(1e-12));
    assertThat(piece.warnings()).singleElement().asString().contains("inside out", "source");
  }

  @Test
  void aPieceSaysWhichFaultsItsSourceHadWhetherOrNotThatWasTested() {
    var verdicts = new ArrayList<Solidity>();
    for (boolean tested : new boolean[] {false, true}) {
      TriangleMesh spiked = moved(Shapes.sphere(24), p -> p.getX() > 0.999 ? p.multiply(-1.5) : p);
      if (tested) {
        assertThat(Solidity.of(spiked).isSolid()).isFalse();
      }
      var loop = loop(MeshSurface.of(spiked), 5, a -> around(0, 0, 0.3, a, 1));
      Piece rest = Segmentation.along(loop).regions().get(0).piece();
      assertThat(rest.warnings()).as("no solid was asked for").isEmpty();
      verdicts.add(rest.solidity());
    }
    assertThat(verdicts.get(0)).isEqualTo(verdicts.get(1));
    assertThat(verdicts.get(0).faults())
        .extracting(fault -> fault.kind() + " " + fault.inSource())
        .containsExactly(Fault.Kind.OPEN + " false", Fault.Kind.SELF_INTERSECTING + " true");
  }

  /** Returns the parts' volumes, once each has proved a solid and all add up to the source. */
  private static List<Double> volumes(Segmentation cut) {
    List<Piece> pieces = cut.parts(CAP).stream().map(Part::piece).toList();
    assertThat(pieces).flatMap(Piece::warnings).isEmpty();
    List<Double> volumes = pieces.stream().map(piece -> volume(piece.mesh())).toList();
    assertThat(volumes.stream().mapToDouble(v -> v).sum() / volume(cut.cut().source()))
        .isCloseTo(1, within(1e-12));
    return volumes;
  }

  private static double volume(TriangleMesh mesh) {
    assertThat(Solidity.of(mesh).warning()).isEmpty();
    return Measure.volume(mesh);
  }

  /** A negative radius gives a cavity. */
  private static TriangleMesh ball(double radius) {
    return moved(Shapes.sphere(12), p -> p.multiply(radius));
  }

  /** Radii 2 and 1.5, from z = -10 to 10: a torus whose tube has four corners. */
  private static TriangleMesh pipe() {
    return moved(
        Shapes.torus(24, 4),
        p -> {
          double out = Math.hypot(p.getX(), p.getY()) - 2;
          double angle = 0.1 + Math.atan2(p.getY(), p.getX());
          return around(0, 0, 1.75 + (out - p.getZ()) / 4, angle, 10 * (out + p.getZ()));
        });
  }

  /** A square cavity, 2 wide, from z = 1 to 19. */
  private static TriangleMesh bore(double x) {
    return moved(
        Shapes.cube(), p -> Vector3D.of(x + 2 * p.getX(), 1 + 2 * p.getY(), 19 - 18 * p.getZ()));
  }

  /** Goes round a box in the plane z = height + x / 2. */
  private static Curve<MeshPoint> belt(
      MeshSurface surface, double left, double right, double near, double far, double height) {
    var corners =
        List.of(
            Vector3D.of(left, near, height + left / 2),
            Vector3D.of(right, near, height + right / 2),
            Vector3D.of(right, far, height + right / 2),
            Vector3D.of(left, far, height + left / 2));
    return through(surface, corners).closed().build();
  }

  private static Curve<MeshPoint> window(double radius, double width, double aside) {
    return loop(HOLLOW, 6, a -> around(aside, 0, width, a, 1).withNorm(radius));
  }

  private static Curve<MeshPoint> level(double radius, double z) {
    return loop(HOLLOW, 36, a -> around(0, 0, Math.sqrt(radius * radius - z * z), a, z));
  }

  private static Curve<MeshPoint> loop(
      MeshSurface surface, int count, DoubleFunction<Vector3D> at) {
    var places = IntStream.range(0, count).mapToObj(i -> at.apply(0.1 + 2 * Math.PI * i / count));
    return through(surface, places.toList()).closed().build();
  }

  private static Curves<MeshPoint> through(MeshSurface surface, List<Vector3D> places) {
    return Curves.on(surface)
        .through(places.stream().map(surface.mesh()::nearest).toList())
        .scheme("polygon");
  }

  private static Vector3D around(double x, double y, double radius, double angle, double z) {
    return Vector3D.of(x + radius * Math.cos(angle), y + radius * Math.sin(angle), z);
  }

  private static Vector3D mirrored(Vector3D p, double z) {
    return Vector3D.of(p.getX(), p.getY(), 2 * z - p.getZ());
  }

  private static MeshPoint at(MeshSurface surface, double x, double y, double z) {
    return surface.mesh().nearest(Vector3D.of(x, y, z));
  }
}
