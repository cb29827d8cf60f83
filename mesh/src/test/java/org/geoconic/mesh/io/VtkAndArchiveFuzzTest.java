package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage gives one clear line, or a mesh that can be written and read again. */
class VtkAndArchiveFuzzTest extends FileTestBase {
  private static final int TRIES = Integer.getInteger("geoconic.fuzz", 80);

  private interface Wrapper {
    byte[] wrap(byte[] damaged) throws IOException;
  }

  @ParameterizedTest
  @ValueSource(strings = {"BINARY.vtk", "TEXT.vtp", "BINARY.vtu", "BINARY.3mf", "BINARY.zip"})
  void writtenFiles(String name) throws IOException {
    fuzz(name, Files.readAllBytes(written(dressedCube(), name)), bytes -> bytes);
  }

  @Test
  void legacyText() throws IOException {
    fuzz("TEXT.vtk", VtkReadingTest.LEGACY.getBytes(UTF_8), bytes -> bytes);
  }

  @ParameterizedTest
  @CsvSource({"raw, false", "raw, true", "binary, false"})
  void pieces(String mode, boolean zlib) throws IOException {
    fuzz(
        "BINARY.vtp",
        new VtkReadingTest.XmlForm(mode, zlib, true, true).twoPieces(),
        bytes -> bytes);
  }

  /** Damage to an archive rarely gets past its checksums, so this damages what is packed. */
  @Test
  void theModelOfAPackage() throws IOException {
    fuzz(
        "BINARY.3mf",
        ThreeMfReadingTest.dressedModel().getBytes(UTF_8),
        model -> Archives.zip("3D/3dmodel.model", model, "3D/my skin.png", PIXEL));
  }

  private void fuzz(String name, byte[] good, Wrapper wrapper) throws IOException {
    int refusals = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Files.deleteIfExists(folder.resolve(name));
      Path file = file(name, wrapper.wrap(FuzzTest.damaged(good, seed)));
      try {
        refusals += isRefused(file) ? 1 : 0;
      } catch (IOException | RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refusals).isPositive();
  }

  private boolean isRefused(Path file) throws IOException {
    TriangleMesh mesh;
    try {
      mesh = Meshes.read(file);
    } catch (IOException e) {
      assertThat(e.getMessage())
          .startsWith(file + ": ")
          .doesNotContain("Exception", "java.", "memory")
          .doesNotContainPattern("\\p{Cntrl}")
          .hasSizeLessThan(file.toString().length() + 300);
      return true;
    }
    Path again = written(mesh, file.getFileName().toString());
    assertThat(Meshes.read(again).area()).isFinite();
    return false;
  }
}
