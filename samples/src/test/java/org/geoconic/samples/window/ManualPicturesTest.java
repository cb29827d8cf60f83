package org.geoconic.samples.window;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.editor.EditorState.RegionState;
import org.geoconic.render.window.internal.display.Input;
import org.junit.jupiter.api.Test;

/**
 * Makes the manual's pictures of the editor, in {@code target}. With {@code -Dgeoconic.record} they
 * also replace those in {@code docs/images}, and the animation gets all its frames.
 */
class ManualPicturesTest {
  private static final boolean RECORDING = System.getProperty("geoconic.record") != null;

  @Test
  void aClickTakesAPartADragReshapesItAndASolidComesOut() throws Exception {
    Path file = Path.of("target", "editor.gif");
    try (var desk = new Desk(900, 600)) {
      var user = new User(desk, "sample:rabbit");
      user.scroll(new Input.Move(485, 310), -2);
      double found;
      try (var film = new Film(desk, file, new Input.Move(330, 380), RECORDING)) {
        film.hold(600);
        film.click(user.control("Part"));
        film.hold(300);
        film.click(user.sight(Vector3D.of(0.1, 0.4, 0.4)));
        film.hold(1200);
        found = user.work().forecast().orElseThrow().area();

        film.click(user.control("Points"));
        film.hold(400);
        film.click(user.control("Conic"));
        film.hold(400);
        assertThat(user.work().style().scheme().name()).isEqualTo("conic-spline");
        Input.Move handle =
            user.handlesInSight().stream()
                .map(user::project)
                .max(Comparator.comparingDouble(Input.Move::y))
                .orElseThrow();
        film.drag(handle, new Input.Move(handle.x() + 4, handle.y() + 62));
        film.hold(500);
        assertThat(user.work().forecast().orElseThrow().area()).isGreaterThan(1.01 * found);

        film.click(user.control("Regions"));
        film.hold(400);
        film.click(user.control("Cap"));
        film.hold(1200);
        assertThat(desk.texts()).anyMatch(text -> text.startsWith("A solid"));
        film.click(user.control("Apply the cut"));
        film.hold(500);
        film.drag(new Input.Move(700, 330), new Input.Move(805, 305));
        film.hold(2500);
      }
      assertThat(Solidity.of(user.mesh()).faults()).isEmpty();
      assertThat(user.mesh().area()).isBetween(found, 2 * found);
    }
    assertThat(Files.size(file)).isLessThan(1_500_000);
    keep(file);
  }

  @Test
  void aLoopIsDrawnAndTeethAreNamed() throws Exception {
    try (var desk = new Desk(1100, 690)) {
      var user = new User(desk, "sample:rabbit");
      List<Vector3D> patch =
          List.of(
              Vector3D.of(0.25, -0.12, -0.15),
              Vector3D.of(0.3, -0.3, 0.22),
              Vector3D.of(0.45, -0.68, 0.02),
              Vector3D.of(0.47, -0.6, -0.35));
      user.drawLoop(patch);
      user.doubleClick(patch.get(2));
      user.hover(new Input.Move(900, 500));
      assertThat(user.work().style().corners()).containsExactly(2);
      keep(desk, "editor.png");

      user = new User(desk, "sample:teeth");
      user.press("Part");
      user.clickAndType(Vector3D.of(-0.33, 0.25, 0.3), "premolar");
      user.clickAndType(Vector3D.of(0, 0.25, 0.35), "first molar");
      user.clickAndType(Vector3D.of(0.33, 0.25, 0.3), "second molar");
      user.press("Cap");
      user.hover(new Input.Move(900, 600));
      assertThat(user.work().regions())
          .filteredOn(RegionState::isKept)
          .extracting(RegionState::name)
          .containsExactlyInAnyOrder("premolar", "first molar", "second molar");
      keep(desk, "editor-regions.png");
    }
  }

  private static void keep(Desk desk, String name) throws Exception {
    Path file = Path.of("target", name);
    ImageIO.write(desk.picture(), "png", file.toFile());
    keep(file);
  }

  private static void keep(Path file) throws Exception {
    if (RECORDING) {
      Files.copy(file, Path.of("../docs/images").resolve(file.getFileName()), REPLACE_EXISTING);
    }
  }
}
