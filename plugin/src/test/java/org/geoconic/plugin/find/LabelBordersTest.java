package org.geoconic.plugin.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.RegionLabel;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelBordersTest {
  private static final TriangleMesh PLATE = Shapes.grid(40);

  private static int[] labels(TriangleMesh mesh, Domain domain, ToIntFunction<Vector3D> label) {
    return domain == Domain.FACE
        ? IntStream.range(0, mesh.faceCount())
            .map(f -> label.applyAsInt(mesh.position(new MeshPoint(f, 1, 1, 1))))
            .toArray()
        : IntStream.range(0, mesh.vertexCount())
            .map(v -> label.applyAsInt(mesh.vertex(v)))
            .toArray();
  }

  private static LabelBorders borders(TriangleMesh mesh, Domain domain, int[] labels) {
    return LabelBorders.of(
        MeshSurface.of(mesh), Labelling.of(mesh, LabelChannel.of("given", domain, labels)));
  }

  private static Segmentation cut(TriangleMesh mesh, LabelBorders borders) {
    return new PlacedStep<>(Canvas.of(mesh), borders.addedTo(Step.empty()))
        .segment(
            warning -> {
              throw new AssertionError(warning);
            })
        .requireSeparation();
  }

  private static double agreement(int[] one, int[] other) {
    return IntStream.range(0, one.length).filter(i -> one[i] == other[i]).count()
        / (double) one.length;
  }

  /** Two discs with one number, on a plate whose halves meet under the larger. */
  private static int discs(Vector3D p) {
    boolean inDisc =
        p.distance(Vector3D.of(20, 22, 0)) < 9.3 || p.distance(Vector3D.of(8, 7, 0)) < 4.2;
    return inDisc ? 11 : p.getX() + 0.1 * p.getY() < 22.35 ? 0 : -7;
  }

  @ParameterizedTest
  @EnumSource(Domain.class)
  void labelsComeBackThroughACut(Domain domain) {
    int[] given = labels(PLATE, domain, LabelBordersTest::discs);
    LabelBorders borders = borders(PLATE, domain, given);
    Segmentation cut = cut(PLATE, borders);
    assertThat(borders.warnings()).isEmpty();
    assertThat(borders.curves()).hasSize(5).allMatch(curve -> curve.points().size() <= 8);
    assertThat(cut.regions().stream().map(Region::number)).containsExactlyInAnyOrder(0, -7, 11, 11);
    assertThat(agreement(given, domain == Domain.FACE ? cut.labels() : cut.vertexLabels(PLATE)))
        .isGreaterThan(0.99);
    List<MeshPoint> ends =
        borders.curves().stream()
            .filter(curve -> !curve.style().isClosed())
            .flatMap(
                curve ->
                    Stream.of(curve.points().get(0), curve.points().get(curve.points().size() - 1)))
            .toList();
    assertThat(ends).hasSize(8);
    assertThat(ends.stream().distinct()).as("two junctions, and two ends on the rim").hasSize(4);
  }

  @ParameterizedTest
  @EnumSource(Domain.class)
  void noiseIsRemovedAndCounted(Domain domain) {
    var random = new Random(3);
    int[] noisy =
        labels(
            PLATE,
            domain,
            p ->
                random.nextInt(25) == 0
                    ? 5
                    : discs(
                        p.add(
                            Vector3D.of(random.nextGaussian(), random.nextGaussian(), 0)
                                .multiply(0.6))));
    LabelBorders borders = borders(PLATE, domain, noisy);
    assertThat(borders.warnings())
        .singleElement()
        .asString()
        .contains("specks", "ragged", "nothing is left of label 5");
    Segmentation cut = cut(PLATE, borders);
    assertThat(cut.regions()).hasSize(4);
    assertThat(agreement(labels(PLATE, Domain.FACE, LabelBordersTest::discs), cut.labels()))
        .isGreaterThan(0.97);
  }

  @Test
  void aLoneSpeckGoesAndADrawnRectangleKeepsItsCorners() {
    int[] given =
        labels(
            PLATE,
            Domain.FACE,
            p -> p.getX() > 5 && p.getX() < 25 && p.getY() > 10 && p.getY() < 20 ? 1 : 0);
    given[3000] = 2;
    LabelBorders borders = borders(PLATE, Domain.FACE, given);
    assertThat(borders.warnings()).singleElement().asString().startsWith("removed 1 speck ");
    assertThat(borders.curves()).singleElement().matches(curve -> curve.points().size() == 4);
    assertThat(cut(PLATE, borders).regions().get(1).area()).isCloseTo(200, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void evenRandomLabelsGiveOneRegionForEachSeed(int seed) {
    TriangleMesh mesh = seed == 1 ? Shapes.torus(8, 6) : Shapes.grid(7, 7, cell -> cell != 24);
    Domain domain = seed == 3 ? Domain.VERTEX : Domain.FACE;
    var random = new Random(seed);
    int[] given = labels(mesh, domain, p -> random.nextInt(3));
    LabelBorders borders =
        LabelBorders.of(
            MeshSurface.of(mesh), Labelling.of(mesh, LabelChannel.of("given", domain, given)), 0);
    Segmentation cut = cut(mesh, borders);
    assertThat(borders.warnings()).isEmpty();
    assertThat(cut.regions()).hasSameSizeAs(borders.seeds());
    assertThat(agreement(given, domain == Domain.FACE ? cut.labels() : cut.vertexLabels(mesh)))
        .isGreaterThan(0.96);
  }

  @Test
  void groupsBringTheirNamesAndSeparateBodiesNeedNoCurve() {
    TriangleMesh two =
        Shapes.union(
            Shapes.cube(),
            Shapes.moved(Shapes.cube(), p -> p.multiply(2).add(Vector3D.of(3, 0, 0))));
    TriangleMesh painted =
        TriangleMesh.builder(Shapes.positions(two), Shapes.corners(two))
            .groups(List.of("small", "large"), labels(two, Domain.FACE, p -> p.getX() > 2 ? 1 : 0))
            .faceColors(labels(two, Domain.FACE, p -> p.getZ() == 0 ? 0xFF112233 : 0xFFFFFFFF))
            .build();
    LabelBorders byGroup =
        LabelBorders.of(MeshSurface.of(painted), Labelling.of(painted, Labelling.Paint.GROUPS));
    assertThat(byGroup.curves()).isEmpty();
    assertThat(cut(painted, byGroup).regions().stream().map(Region::label))
        .containsExactly(RegionLabel.of(1).withName("large"), RegionLabel.of(0).withName("small"));

    LabelBorders byColor =
        LabelBorders.of(MeshSurface.of(painted), Labelling.of(painted, Labelling.Paint.COLORS));
    Region smallest =
        cut(painted, byColor).regions().stream()
            .min(Comparator.comparingDouble(Region::area))
            .orElseThrow();
    assertThat(smallest.area()).isCloseTo(1, within(1e-12));
    assertThat(smallest.label().colorText()).isEqualTo("#112233");
  }

  @Test
  void realsAreLabelsOnlyIfTheyAreWhole() {
    TriangleMesh square = Shapes.square();
    assertThat(
            Labelling.of(square, RealChannel.of("a", Domain.FACE, new double[] {3, 15})).number(1))
        .isEqualTo(15);
    assertThatThrownBy(
            () -> Labelling.of(square, RealChannel.of("a", Domain.FACE, new double[] {3, 0.5})))
        .hasMessageContaining("0.5 at f1");
    assertThatThrownBy(
            () -> Labelling.of(square, RealChannel.of("a", Domain.FACE, new double[] {3})))
        .hasMessageContaining("the mesh has 2");
  }
}
