package org.geoconic.mesh.solid.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.junit.jupiter.api.Test;

class BoxTreeTest {
  private static final int FACES = 300;

  /** Whole coordinates, so that many boxes only just touch. */
  @Test
  void visitsOnceEachPairWhoseBoxesTouch() {
    var random = new Random(1);
    double[] xyz = new double[9 * FACES];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = i % 9 < 3 ? random.nextInt(-6, 6) : xyz[i - 3] + random.nextInt(-1, 2);
    }
    var soup = new Soup(xyz, IntStream.range(0, 3 * FACES).toArray());
    List<Bounds3D> boxes =
        soup.faces()
            .mapToObj(
                f ->
                    Bounds3D.from(
                        soup.corner(3 * f), soup.corner(3 * f + 1), soup.corner(3 * f + 2)))
            .toList();
    List<Integer> touching =
        IntStream.range(0, FACES * FACES)
            .filter(i -> i / FACES < i % FACES)
            .filter(i -> boxes.get(i / FACES).intersects(boxes.get(i % FACES)))
            .boxed()
            .toList();
    var visited = new ArrayList<Integer>();
    new BoxTree(soup, soup.faces().toArray(), false)
        .forEachPair((a, b) -> visited.add(FACES * Math.min(a, b) + Math.max(a, b)));
    assertThat(visited.stream().sorted().toList()).hasSizeGreaterThan(FACES).isEqualTo(touching);
  }
}
