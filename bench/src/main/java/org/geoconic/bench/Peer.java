package org.geoconic.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;

/**
 * Another program that finds paths. It gets an OFF file as its last argument and one query a line
 * on standard input, each point as {@code vN} or {@code x,y,z}. It answers each with a line that
 * starts with the length, or -1 if there is no path, and the seconds that the query took.
 */
record Peer(List<String> command) {
  /** One query's length and time. */
  record Answer(double length, double seconds) {}

  List<Answer> ask(TriangleMesh mesh, List<String> queries)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("geoconic-peer");
    Path meshFile = folder.resolve("mesh.off");
    Path input = folder.resolve("queries");
    try {
      Meshes.write(mesh, meshFile);
      Files.write(input, queries);
      var words = new ArrayList<>(command);
      words.add(meshFile.toString());
      Process process =
          new ProcessBuilder(words)
              .redirectInput(input.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      List<Answer> answers;
      try (var output = process.inputReader()) {
        answers = output.lines().map(Peer::parse).toList();
      }
      if (process.waitFor() != 0 || answers.size() != queries.size()) {
        throw new IOException(
            "%s answered %s of %s queries and ended with status %s"
                .formatted(command.get(0), answers.size(), queries.size(), process.exitValue()));
      }
      return answers;
    } finally {
      Files.deleteIfExists(meshFile);
      Files.deleteIfExists(input);
      Files.delete(folder);
    }
  }

  private static Answer parse(String line) {
    String[] words = line.strip().split("\\s+", 3);
    if (words.length < 2) {
      throw new IllegalArgumentException("a peer's line needs a length and seconds: " + line);
    }
    return new Answer(Double.parseDouble(words[0]), Double.parseDouble(words[1]));
  }
}
