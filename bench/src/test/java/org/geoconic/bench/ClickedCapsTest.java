package org.geoconic.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.trim.Segmentation;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** A short run of {@link SolidTally}'s loops, with our own test as the judge. */
class ClickedCapsTest {
  @Test
  void loopsOnALumpyRodGiveSolidsThatAddUp() {
    TriangleMesh rod = Shapes.moved(Shapes.sphere(12), ClickedCapsTest::lumpy);
    var surface = MeshSurface.of(rod);
    var clicks = new ClickedLoops(surface);
    List<Segmentation> cuts =
        LongStream.range(0, 8)
            .mapToObj(seed -> SolidTally.cut(surface, clicks, seed))
            .flatMap(Optional::stream)
            .toList();
    assertThat(cuts).hasSizeGreaterThan(5);
    for (Segmentation cut : cuts) {
      List<Piece> sides = cut.regions().stream().map(region -> region.piece(Finish.CAP)).toList();
      assertThat(sides).flatMap(Piece::warnings).isEmpty();
      assertThat(sides.stream().mapToDouble(side -> Measure.volume(side.mesh())).sum())
          .isCloseTo(Measure.volume(rod), within(1e-11));
    }
  }

  private static Vector3D lumpy(Vector3D p) {
    double radius = 1 + 0.25 * Math.sin(7 * p.getX()) * Math.cos(6 * p.getY() + 5 * p.getZ());
    return Vector3D.of(p.getX(), p.getY(), 3 * p.getZ()).multiply(radius);
  }
}
