package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenPluginTest extends FileTestBase {
  private static final String HERE = "org.geoconic.mesh.io.BrokenPluginTest$";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gone.Format",
        "org.geoconic.testing.Shapes",
        "Garbled",
        HERE + "FailsToStart",
        HERE + "Stale",
        HERE + "FailsToLook"
      })
  void aBrokenFormatIsSkippedWithAWarning(String broken) throws IOException {
    Files.createDirectories(folder.resolve("META-INF/services"));
    file("Garbled.class", "no class at all");
    file(
        "META-INF/services/" + MeshFormat.class.getName(),
        broken + "\n" + ReadingTest.GridFormat.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertThat(Meshes.extensions()).contains("grid", "obj");
      Meshes.write(Shapes.cube(), folder.resolve("cube.obj"));
      Path nameless = Files.move(folder.resolve("cube.obj"), folder.resolve("cube"));
      var heard = new ArrayList<String>();
      var mesh = Meshes.read(nameless, ReadOptions.DEFAULT.withWarnings(heard::add));
      assertThat(mesh.faceCount()).isEqualTo(12);
      assertThat(heard).singleElement().asString().contains("skipped a broken mesh format");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  public static class FailsToLook implements MeshFormat {
    @Override
    public String name() {
      return "Broken";
    }

    @Override
    public List<String> extensions() {
      return List.of("broken");
    }

    @Override
    public boolean recognizes(MeshInput input) {
      throw new NoClassDefFoundError("a/missing/Library");
    }

    @Override
    public MeshBuilder read(MeshInput input) {
      throw new AssertionError("never chosen");
    }
  }

  public static final class FailsToStart extends FailsToLook {
    public FailsToStart() {
      throw new IllegalStateException("no licence");
    }
  }

  public static final class Stale extends FailsToLook {
    @Override
    public List<String> extensions() {
      throw new AbstractMethodError("extensions");
    }
  }
}
