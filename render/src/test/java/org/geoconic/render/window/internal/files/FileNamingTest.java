package org.geoconic.render.window.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FileNamingTest {
  @Test
  void aNameToSaveUnderGetsTheUsualExtension() {
    var request = new FileRequest("Export", Path.of(""), "scan.obj", List.of("obj", "stl"));
    assertThat(request.completed(Path.of("a.b/part"))).isEqualTo(Path.of("a.b/part.obj"));
    assertThat(request.completed(Path.of("part.stl"))).isEqualTo(Path.of("part.stl"));
    assertThat(request.lists("SCAN.STL.gz")).isTrue();
  }

  @Test
  void theStateFolderCanBeMoved() {
    assertThat(StateFolder.of(Map.of("GEOCONIC_STATE_DIR", "here"))).isEqualTo(Path.of("here"));
    assertThat(StateFolder.of(Map.of("GEOCONIC_STATE_DIR", "", "HOME", "home")))
        .startsWithRaw(Path.of("home"))
        .endsWithRaw(Path.of("geoconic"));
  }
}
