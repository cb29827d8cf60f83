package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.positions;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reading does whatever the format. */
class ReadingTest extends FileTestBase {
  @ParameterizedTest
  @ValueSource(strings = {"TEXT.obj", "TEXT.off", "TEXT.stl", "TEXT.ply", "TEXT.gltf"})
  void textReadsTheSameHoweverItWasSaved(String name) throws IOException {
    Path clean = written(Shapes.irregularSheet(1), name);
    TriangleMesh expected = read(clean);
    String text = Files.readString(clean);
    var variants = new ArrayList<byte[]>();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      variants.add(text.getBytes(Charset.forName(charset)));
      variants.add(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
    }
    for (String changed :
        List.of(
            text.replace('\n', '\r'),
            text.replace(" ", " \t"),
            "\n" + text.replace("\n", " \n\n"),
            text.strip(),
            text + "\u001A")) {
      variants.add(changed.getBytes(UTF_8));
    }
    if (!name.endsWith("gltf")) {
      variants.add(
          text.replaceFirst("\n", name.endsWith("ply") ? "\ncomment café\n" : "\n# café\n")
              .getBytes(ISO_8859_1));
    }
    for (byte[] variant : variants) {
      TriangleMesh mesh = read(file("nameless", variant));
      assertThat(positions(mesh)).isEqualTo(positions(expected));
      assertThat(corners(mesh)).isEqualTo(corners(expected));
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void countsLinesAcrossBlocksOfAnyAlignment() throws IOException {
    for (int pad = 0; pad < 12; pad++) {
      String text = "#".repeat(70_000 + pad) + "\r\n" + "v 1 \\\r\n2 3\r\n".repeat(20_000) + "v x";
      assertRefused(file("a.obj", text), "line 40002: expected a number");
    }
  }

  @Test
  void saysWhyThereIsNothingToRead() throws IOException {
    assertRefused(folder.resolve("gone.obj"), "no such file");
    assertRefused(folder, "folder");
    assertRefused(file("a.stl", ""), "empty");
    assertRefused(file("a.obj", new byte[100_000]), "line 1");
  }

  @Test
  void refusesDamagedGzip() throws IOException {
    byte[] packed = Files.readAllBytes(written(Shapes.grid(60), "BINARY.ply.gz"));
    assertRefused(
        file("a.ply.gz", Arrays.copyOf(packed, packed.length - 3)), "offset", "truncated");
    packed[packed.length - 6] ^= 1;
    assertRefused(file("a.ply.gz", packed), "offset", "damaged");
  }

  @Test
  void aSmallHeapRefusesBombsAndSaysHowToGrow() throws Exception {
    Path blanks = file("blanks.obj.gz", gzip(" ".repeat(10_000_000).getBytes(UTF_8)));
    Path vertices = file("vertices.obj.gz", gzip("v 0 0 0\n".repeat(2_000_000).getBytes(UTF_8)));
    Path claim = file("claim.off", "OFF\n199999999 199999999 0\n0 0 0\n");
    assertThat(readInHeap("256m", blanks, vertices, claim))
        .satisfiesExactly(
            line -> assertThat(line).contains("blanks.obj.gz: offset", "100 times"),
            line -> assertThat(line).contains("vertices.obj.gz: offset", "100 times"),
            line -> assertThat(line).contains("claim.off: line 4", "truncated"));
    assertThat(readInHeap("16m", vertices))
        .singleElement()
        .asString()
        .contains("out of memory", "-Xmx");
  }

  @Test
  void reportsProgressAndCanBeCancelled() throws IOException {
    Path file = written(Shapes.grid(100), "TEXT.obj");
    var fractions = new ArrayList<Double>();
    Meshes.read(file, ReadOptions.DEFAULT.withProgress(fractions::add));
    assertThat(fractions).hasSizeGreaterThan(4).isSorted().endsWith(1.0);
    var interrupting =
        ReadOptions.DEFAULT.withProgress(fraction -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> Meshes.read(file, interrupting))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void findsAPluggedInFormat() throws IOException {
    Files.createDirectories(folder.resolve("META-INF/services"));
    file("META-INF/services/" + MeshFormat.class.getName(), GridFormat.class.getName());
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      assertThat(Meshes.extensions()).contains("grid", "obj");
      assertThat(read(file("nameless", gzip("G3".getBytes(UTF_8)))).area()).isEqualTo(9);
      assertThatIOException()
          .isThrownBy(() -> Meshes.write(Shapes.cube(), folder.resolve("a.grid")))
          .withMessageContaining("can be read but not written");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  /** The letter G, and the size of a grid. */
  public static final class GridFormat implements MeshFormat {
    @Override
    public String name() {
      return "Grid";
    }

    @Override
    public List<String> extensions() {
      return List.of("grid");
    }

    @Override
    public boolean recognizes(MeshInput input) {
      return input.head()[0] == 'G';
    }

    @Override
    public MeshBuilder read(MeshInput input) throws IOException {
      return builder(Shapes.grid(input.stream().readAllBytes()[1] - '0'));
    }
  }

  /** Prints why each file is refused. */
  static final class Child {
    private Child() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(Meshes.read(Path.of(file)));
        } catch (IOException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private List<String> readInHeap(String heap, Path... files) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    var command =
        new ArrayList<>(List.of(java, "-Xmx" + heap, "-cp", classes, Child.class.getName()));
    Arrays.stream(files).map(Path::toString).forEach(command::add);
    Path log = folder.resolve("child.log");
    Process process = new ProcessBuilder(command).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(120, TimeUnit.SECONDS)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(log);
  }
}
