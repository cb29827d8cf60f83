package org.geoconic.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;

/**
 * An outside program's verdict on meshes saved as STL. For each line {@code FILE 0} that it reads,
 * it prints one of {@code key=value} fields, with tabs between them.
 */
final class SolidJudge implements AutoCloseable {
  private static final List<String> SOUND =
      List.of("manifold=1", "isClosed=1", "flat=0", "skinSkin=0", "capSkin=0", "capCap=0");

  private static final int STL_HEADER = 84;
  private static final int STL_FACET = 50;

  private final Process process;
  private final BufferedWriter questions;
  private final BufferedReader answers;
  private final Path file;

  SolidJudge(Path program) throws IOException {
    process =
        new ProcessBuilder(program.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    questions = process.outputWriter(UTF_8);
    answers = process.inputReader(UTF_8);
    file = Files.createTempFile("piece", ".stl");
  }

  /** Tells whether the judge finds no fault, and the saved triangles have a positive volume. */
  boolean accepts(TriangleMesh mesh) throws IOException {
    Meshes.write(mesh, file);
    questions.write(file + " 0\n");
    questions.flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("the judge ended without a verdict on " + file);
    }
    return List.of(answer.split("\t", -1)).containsAll(SOUND) && savedVolume() > 0;
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    Files.deleteIfExists(file);
  }

  private double savedVolume() throws IOException {
    ByteBuffer stl = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    double sum = 0;
    for (int at = STL_HEADER; at < stl.limit(); at += STL_FACET) {
      sum += point(stl, at + 12).dot(point(stl, at + 24).cross(point(stl, at + 36)));
    }
    return sum / 6;
  }

  private static Vector3D point(ByteBuffer stl, int at) {
    return Vector3D.of(stl.getFloat(at), stl.getFloat(at + 4), stl.getFloat(at + 8));
  }
}
