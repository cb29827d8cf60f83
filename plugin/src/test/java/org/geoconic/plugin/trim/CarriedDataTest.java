package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** What a piece knows of its source: channels, metadata, and where each face came from. */
class CarriedDataTest {
  /** Too large for a double to hold, so that a label which passed through one would show. */
  private static final long HUGE = (1L << 60) + 1;

  private static final Material CLAY = new Material("clay", -1, Optional.empty());
  private static final TriangleMesh BALL = withData(Shapes.renumbered(Shapes.sphere(5), 3));
  private static final Vector3D TOP = Vector3D.of(0, 0, 1);

  @Test
  void linearFieldsStayLinearAndLabelsStayLabelsThroughTwoCappedCuts() {
    TriangleMesh twice = cutTwice();
    var xyz = (RealChannel) twice.channel(VERTEX, "xyz").orElseThrow();
    var side = (LabelChannel) twice.channel(VERTEX, "id").orElseThrow();
    var faceIds = (LabelChannel) twice.channel(FACE, "id").orElseThrow();
    for (int v = 0; v < twice.vertexCount(); v++) {
      Vector3D carried = Vector3D.of(xyz.value(v, 0), xyz.value(v, 1), xyz.value(v, 2));
      assertThat(carried.distance(twice.vertex(v))).isLessThan(1e-9);
      assertThat(side.label(v)).isIn(HUGE, -HUGE);
      if (Math.abs(twice.vertex(v).getX()) > 0.4) {
        assertThat(side.label(v) > 0).isEqualTo(twice.vertex(v).getX() > 0);
      }
    }
    for (int face = 0; face < twice.faceCount(); face++) {
      int original = twice.provenance().originalTriangle(face);
      assertThat(faceIds.label(face)).isEqualTo(original);
      assertThat(twice.attributes().materialData().get(twice.attributes().materialIndex(face)))
          .isEqualTo(FormatData.of(original % 2));
    }
    assertThat(twice.metadata()).isEqualTo(BALL.metadata());
  }

  @Test
  void theRecordLeadsThroughBothCutsToTheOriginal() {
    TriangleMesh twice = cutTwice();
    Provenance provenance = twice.provenance();
    assertThat(provenance.originalFaceCount()).isEqualTo(BALL.faceCount());
    double surface = 0;
    for (int face = 0; face < twice.faceCount(); face++) {
      surface += provenance.isCap(face) ? 0 : twice.area(face);
      for (int k = 0; k < 3 && !provenance.isCap(face); k++) {
        MeshPoint origin = provenance.origin(face, k).orElseThrow();
        assertThat(origin.face()).isEqualTo(provenance.originalTriangle(face));
        assertThat(BALL.position(origin).distance(twice.vertex(twice.corner(face, k))))
            .isLessThan(1e-14);
      }
    }
    TriangleMesh once = Trim.along(saddle(BALL)).cap().keep(BALL.nearest(TOP));
    double open = Trim.along(saddle(BALL)).keep(BALL.nearest(TOP)).area();
    TriangleMesh corner = Trim.along(overTheRim(once)).smallerSide();
    double removed = corner.area();
    double removedCap =
        IntStream.range(0, corner.faceCount())
            .filter(corner.provenance()::isCap)
            .mapToDouble(corner::area)
            .sum();
    assertThat(removedCap).isStrictlyBetween(0.0, removed);
    assertThat(surface).isCloseTo(open - (removed - removedCap), within(1e-12));
  }

  @Test
  void aGapInTheDataDoesNotFloodACap() {
    double[] values = new double[BALL.vertexCount()];
    Arrays.setAll(values, v -> BALL.vertex(v).getX() > 0.5 ? Double.NaN : 4);
    TriangleMesh gappy = BALL.withChannel(RealChannel.of("gappy", VERTEX, values));
    TriangleMesh capped = Trim.along(saddle(gappy)).cap().keep(gappy.nearest(TOP));
    var carried = (RealChannel) capped.channel(VERTEX, "gappy").orElseThrow();
    assertThat(IntStream.range(0, capped.vertexCount()).filter(v -> capped.vertex(v).getX() < -0.1))
        .allMatch(v -> carried.value(v) == 4);
    assertThat(Arrays.stream(carried.toArray())).anyMatch(value -> value.isNaN());
  }

  @Test
  void colouringReplacesOnlyTheLooks() {
    Segmentation cut = Segmentation.along(saddle(BALL));
    TriangleMesh colored = cut.colored(region -> region);
    assertThat(colored.withoutChannel(FACE, "region").channels()).hasSameSizeAs(BALL.channels());
    var numbers = (LabelChannel) colored.channel(FACE, "region").orElseThrow();
    assertThat(IntStream.range(0, colored.faceCount()))
        .allMatch(face -> numbers.label(face) == cut.regionOf(face).index());
    assertThat(colored.metadata()).isEqualTo(BALL.metadata());
    assertThat(colored.provenance().originalFaceCount()).isEqualTo(BALL.faceCount());
    assertThat(colored.attributes().materialData()).containsOnly(FormatData.NONE);
  }

  @Test
  void aPointIsOnItsOwnRegionAndAPointOfTheCurveOnBoth() {
    Curve<MeshPoint> loop = saddle(BALL);
    Segmentation halves = Segmentation.along(loop);
    var random = new Random(1);
    for (Region region : halves.regions()) {
      Piece piece = region.piece(Finish.CAP);
      for (int face = 0; face < BALL.faceCount(); face++) {
        var point =
            new MeshPoint(face, random.nextDouble(), random.nextDouble(), random.nextDouble());
        Optional<MeshPoint> found = piece.locate(point);
        assertThat(found.isPresent()).isEqualTo(halves.regionAt(point).index() == region.index());
        found.ifPresent(on -> checkPlace(piece, on, point, 1e-14));
      }
      loop.polyline().forEach(p -> checkPlace(piece, piece.locate(p).orElseThrow(), p, 1e-6));
    }
  }

  @Test
  void aPointOfACurveThatSnappedIntoTheNextFaceIsStillFound() {
    TriangleMesh grid = Shapes.grid(4);
    Curve<MeshPoint> line = polygon(grid, 0, 2 + 1e-8, 0, 4, 2 + 1e-8, 0).build();
    Piece lower = Segmentation.along(line).regionAt(grid.pointAt(0)).piece();
    MeshPoint onCurve = grid.nearest(Vector3D.of(1.5, 2 + 1e-8, 0));
    checkPlace(lower, lower.locate(onCurve).orElseThrow(), onCurve, grid, 2e-8);
    assertThat(lower.locate(grid.nearest(Vector3D.of(1.5, 2.0001, 0)))).isEmpty();
  }

  @Test
  void aPointDoesNotPassToTheOtherSideOfAFold() {
    double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0};
    TriangleMesh folded = TriangleMesh.of(xyz, new int[] {0, 1, 2, 1, 0, 3});
    Segmentation leaves = Segmentation.along(polygon(folded, 0, 0, 0, 1, 0, 0).build());
    MeshPoint onBothLeaves = folded.pointOn(0, 0.4, 0.4, 0.2);
    assertThat(leaves.regions().get(0).piece().locate(onBothLeaves)).isPresent();
    assertThat(leaves.regions().get(1).piece().locate(onBothLeaves)).isEmpty();
  }

  private static void checkPlace(Piece piece, MeshPoint found, MeshPoint given, double error) {
    checkPlace(piece, found, given, BALL, error);
  }

  private static void checkPlace(
      Piece piece, MeshPoint found, MeshPoint given, TriangleMesh source, double error) {
    assertThat(piece.sourceTriangle(found.face())).isPresent();
    assertThat(piece.mesh().position(found).distance(source.position(given))).isLessThan(error);
  }

  private static TriangleMesh cutTwice() {
    TriangleMesh once = Trim.along(saddle(BALL)).cap().keep(BALL.nearest(TOP));
    return Trim.along(overTheRim(once)).cap().keep(once.nearest(TOP));
  }

  /** A loop that is far from planar, so that its cap has inner vertices. */
  private static Curve<MeshPoint> saddle(TriangleMesh mesh) {
    return polygon(mesh, 1, 0, 0.3, 0, 1, -0.2, -1, 0, 0.3, 0, -1, -0.2).closed().build();
  }

  /** A loop that runs over both the surface and the cap of the saddle's upper side. */
  private static Curve<MeshPoint> overTheRim(TriangleMesh capped) {
    return polygon(capped, 0.75, 0, 0.65, 0.75, 0.6, 0.2, 0.6, 0, 0.1, 0.75, -0.6, 0.2)
        .closed()
        .build();
  }

  private static Curves<MeshPoint> polygon(TriangleMesh mesh, double... xyz) {
    List<MeshPoint> points =
        IntStream.range(0, xyz.length / 3)
            .mapToObj(i -> mesh.nearest(Vector3D.of(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2])))
            .toList();
    return Curves.on(MeshSurface.of(mesh)).through(points).scheme("polygon");
  }

  private static TriangleMesh withData(TriangleMesh shape) {
    long[] sides = new long[shape.vertexCount()];
    Arrays.setAll(sides, v -> shape.vertex(v).getX() > 0 ? HUGE : -HUGE);
    int[] faces = IntStream.range(0, shape.faceCount()).toArray();
    return TriangleMesh.builder(Shapes.positions(shape), Shapes.corners(shape))
        .channel(RealChannel.of("xyz", VERTEX, 3, Shapes.positions(shape)))
        .channel(LabelChannel.of("id", VERTEX, sides))
        .channel(LabelChannel.of("id", FACE, faces))
        .materials(
            List.of(CLAY, CLAY),
            List.of(FormatData.of(0), FormatData.of(1)),
            IntStream.of(faces).map(face -> face % 2).toArray())
        .metadata(
            Metadata.NONE
                .withFrame(CoordinateFrame.LPS)
                .withUnit(LengthUnit.MILLIMETER)
                .withFormatData(FormatData.of("a copyright")))
        .build();
  }
}
