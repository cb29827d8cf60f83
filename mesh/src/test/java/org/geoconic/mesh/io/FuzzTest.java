package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded damage to good files gives a result or one clear line, and nothing else. After changing a
 * reader, try more seeds with {@code -Dgeoconic.fuzz=5000}.
 */
class FuzzTest extends FileTestBase {
  private static final int TRIES = Integer.getInteger("geoconic.fuzz", 100);
  private static final String PLACE =
      "(line|offset) \\d|\\[\\d+]|(scenes?|nodes|meshes|accessors|buffers|bufferViews|extensionsRequired):|asset|no triangles|no points|known format|not text|markups";
  private static final Pattern TOKEN =
      Pattern.compile("[-+.\\w]+|\"\\w+\" ?: ?[\\w\"]+,|\\{[^{}]*}|\\[[^\\[\\]]*]");
  private static final List<String> WORDS =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "7",
          "null",
          "[]",
          "{}",
          "[null]",
          "\"\"",
          "nan",
          "1e999",
          "1e59",
          "1e-320",
          "2147483647",
          "4294967296",
          "99999999999999999999",
          "0.5",
          "\n",
          "\\\n",
          "#",
          "/",
          "\"",
          ";",
          ",",
          "\0",
          "list",
          "element");

  private interface Reader {
    void read(Path file) throws IOException;
  }

  @ParameterizedTest
  @MethodSource("everyForm")
  @ValueSource(strings = "TEXT.obj.gz")
  void meshes(String name) throws IOException {
    fuzz(written(dressedCube(), name), file -> assertThat(Meshes.read(file).area()).isFinite());
  }

  /** Whatever is read must also be written, and read again. */
  @ParameterizedTest
  @ValueSource(strings = {"a.ply", "a.gltf", "TEXT.ply", "BINARY.ply", "BINARY.stl", "BINARY.glb"})
  void channelsAndMaterials(String name) throws IOException {
    file("skin.png", PIXEL);
    file("fur.webp", "RIFF");
    file("a.gltf", GltfDataTest.SQUARE);
    TriangleMesh labelled = Meshes.read(file("a.ply", PlyDataTest.LABELLED));
    MeshBuilder rich =
        builder(labelled).faceColors(new int[] {1, 2, 3}).uvs(new Random(5).doubles(18).toArray());
    labelled.channels().forEach(rich::channel);
    rich.groups(List.of("a b"), new int[3]).metadata(Metadata.NONE.withUnit(LengthUnit.INCH));
    Path good = name.startsWith("a.") ? folder.resolve(name) : written(rich.build(), name);
    fuzz(good, file -> assertWritable(Meshes.read(file), name.replace("a.", "TEXT.")));
  }

  private void assertWritable(TriangleMesh mesh, String name) {
    Path file = folder.resolve("again-" + name);
    try {
      Meshes.write(mesh, file);
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("too large for a 32-bit format");
      return;
    }
    try {
      Meshes.read(file, ReadOptions.DEFAULT.withRepair(Repair.KEEP_SEAMS));
    } catch (IOException e) {
      // Rounding to 32 bits can collapse a tiny mesh.
      assertThat(e).hasMessageContaining("collapsed");
    }
  }

  @Test
  void polygons() throws IOException {
    String lShape =
        "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nf 1 2 3 4 5 6\nf 6 5 4 1 -1 2\n";
    fuzz(file("a.obj", lShape), file -> assertThat(Meshes.read(file).area()).isFinite());
  }

  @Test
  void aDamagedMaterialLibraryNeverCostsTheShape() throws IOException {
    Path model = written(dressedCube(), "TEXT.obj");
    file(
        "TEXT.mtl",
        Files.readString(folder.resolve("TEXT.mtl")) + MtlTest.LIBRARY.replace("newmtl", "#"));
    byte[] good = Files.readAllBytes(folder.resolve("TEXT.mtl"));
    for (int seed = 0; seed < TRIES; seed++) {
      Files.delete(folder.resolve("TEXT.mtl"));
      file("TEXT.mtl", damaged(good, seed));
      assertThat(Meshes.read(model).faceCount()).isEqualTo(12);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.mrk.json"})
  void points(String name) throws IOException {
    Path good = folder.resolve(name);
    Polylines.write(
        List.of(
            new Polyline("a", List.of(Vector3D.of(1.5, -2, 3), Vector3D.of(4, 5, 6e-9)), false)),
        good);
    fuzz(good, file -> assertThat(PointFiles.read(file, word -> word)).isNotEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"obj", "ply", "vtk", "csv", "json", "dxf"})
  void writtenCurves(String extension) throws IOException {
    Path good = folder.resolve("a." + extension);
    List<Vector3D> points =
        List.of(Vector3D.ZERO, Vector3D.of(1.5, -2, 3), Vector3D.of(4, 5, 6e-9));
    Polylines.write(
        List.of(new Polyline("a #1", points, true), new Polyline("b", points, false)),
        Metadata.NONE.withFrame(CoordinateFrame.RAS).withUnit(LengthUnit.INCH),
        good);
    fuzzCurves(good);
  }

  @Test
  void curvesOfOtherPrograms() throws IOException {
    fuzzCurves(file("a.dxf", DxfTest.EVERYTHING.replace(' ', '\n')));
    fuzzCurves(file("binary.dxf", DxfTest.binaryLine()));
    fuzzCurves(file("a.pts", "Version 1.0\n1\nS000 1 2 3\nBEGIN_0\n1 2 3 4\n2 5 6 7\nEND_0\n"));
    fuzzCurves(
        file(
            "a.fcsv",
            "# Markups fiducial file version = 5.2\n1,1,2,3,0,0,0,1,1,1,0,\"a,\nb\",,,2,0"));
    fuzzCurves(
        file(
            "a.pp",
            "<!DOCTYPE PickedPoints><PickedPoints><point x='1' y='2' z='3'/></PickedPoints>"));
  }

  private void fuzzCurves(Path good) throws IOException {
    Metadata into = Metadata.NONE.withUnit(LengthUnit.MILLIMETER);
    fuzz(
        good,
        file -> assertThat(Polylines.read(file, into, warnings::add)).isNotEmpty(),
        PLACE + "|vertex|vertices|point|truncated|edges|mesh|coordinate system");
  }

  @Test
  void pairs() throws IOException {
    Path good = file("a.csv", "from,to\nv1,f2:0.5,0.5,0\n\"1,2,3\",v4,9\n1,2,3 v5\n");
    fuzz(good, file -> assertThat(PointFiles.readPairs(file, word -> word)).isNotEmpty());
  }

  private void fuzz(Path file, Reader reader) throws IOException {
    fuzz(file, reader, PLACE);
  }

  private void fuzz(Path file, Reader reader, String place) throws IOException {
    byte[] good = Files.readAllBytes(file);
    int refusals = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Files.delete(file);
      Files.write(file, damaged(good, seed));
      try {
        reader.read(file);
      } catch (IOException e) {
        refusals++;
        assertThat(e.getMessage())
            .as("seed %s", seed)
            .startsWith(file + ": ")
            .doesNotContain("Exception", "java.", "jackson")
            .doesNotContainPattern("\\p{Cntrl}")
            .containsPattern(place)
            .hasSizeLessThan(file.toString().length() + 250);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refusals).isPositive();
  }

  static byte[] damaged(byte[] good, int seed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    var text = new StringBuilder(new String(good, ISO_8859_1));
    for (int changes = 1 + random.nextInt(3); changes > 0 && !text.isEmpty(); changes--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      switch (random.nextInt(tokens.isEmpty() ? 5 : 12)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3, 4 -> text.setCharAt(at, (char) random.nextInt(256));
        default -> {
          MatchResult token = tokens.get(random.nextInt(tokens.size()));
          String word = WORDS.get(random.nextInt(WORDS.size()));
          // Keeping a JSON key intact lets the damage reach past the parser.
          int colon = token.group().startsWith("\"") ? token.group().indexOf(':') + 1 : 0;
          text.replace(token.start() + colon, token.end() - (colon > 0 ? 1 : 0), word);
        }
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
