package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class AtomicFilesTest extends FileTestBase {
  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = file("a.txt", "old");
    assertThatIOException()
        .isThrownBy(
            () ->
                AtomicFiles.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("disk full");
                    }))
        .withMessage("cannot write " + file + ": disk full");
    assertThat(file).hasContent("old");
    assertThat(names()).containsExactly("a.txt");
  }

  @Test
  void aCancelledWriteLeavesNothing() throws IOException {
    assertThatThrownBy(
            () -> AtomicFiles.write(folder.resolve("a"), out -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(names()).isEmpty();
  }

  @Test
  void anUncommittedBatchLeavesNoFileOrFolder() throws IOException {
    try (var batch = AtomicFiles.batch()) {
      batch.createFolder(folder.resolve("a/b"));
      Meshes.write(dressedCube(), folder.resolve("a/b/cube.obj"), WriteOptions.DEFAULT, batch);
      assertThat(folder.resolve("a/b/cube.obj")).doesNotExist();
    }
    assertThat(names()).isEmpty();
  }

  @Test
  void aCommitThatFailsHalfwayIsUndone() throws IOException {
    Path old = file("old", "old");
    try (var batch = AtomicFiles.batch()) {
      for (String name : new String[] {"old", "new", "blocked"}) {
        batch.write(folder.resolve(name), out -> out.write('x'));
      }
      Files.createDirectories(folder.resolve("blocked/inside"));
      assertThatIOException().isThrownBy(batch::commit).withMessageContaining("blocked");
    }
    assertThat(old).hasContent("old");
    assertThat(names()).containsExactly("blocked", "old");
  }

  @Test
  void modelsInOneBatchShareTheirImage() throws IOException {
    try (var batch = AtomicFiles.batch()) {
      Meshes.write(dressedCube(), folder.resolve("a.obj"), WriteOptions.DEFAULT, batch);
      Meshes.write(dressedCube(), folder.resolve("b.obj"), WriteOptions.DEFAULT, batch);
      batch.commit();
    }
    assertThat(names()).containsExactly("a.mtl", "a.obj", "b.mtl", "b.obj", "skin.png");
  }

  @Test
  void saysWhyAPlaceIsUnfit() {
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.writeString(folder.resolve("no/a"), ""))
        .withMessageContaining("does not exist");
    assertThatIOException()
        .isThrownBy(() -> AtomicFiles.writeString(folder, ""))
        .withMessageContaining("it is a folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    var ownerOnly = PosixFilePermissions.fromString("rw-------");
    Path real = Files.setPosixFilePermissions(file("real", "old"), ownerOnly);
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    AtomicFiles.writeString(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(Files.getPosixFilePermissions(real)).isEqualTo(ownerOnly);
  }
}
