package org.geoconic.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/**
 * A part that people marked, and a click in it.
 *
 * @param people the mean overlap of other people's parts with it, or NaN
 */
record PartTask(BitSet faces, MeshPoint click, double people) {
  /** Reads a file {@code NAME.parts.json}. */
  static List<PartTask> read(Path file, TriangleMesh mesh) throws IOException {
    List<PartTask> tasks = new ArrayList<>();
    for (JsonNode part : new ObjectMapper().readTree(Files.readString(file))) {
      var faces = new BitSet();
      part.get("faces").forEach(face -> faces.set(face.asInt()));
      String[] click = part.get("inside").asText().substring(1).split("[:,]", -1);
      tasks.add(
          new PartTask(
              faces,
              mesh.pointOn(
                  Integer.parseInt(click[0]),
                  Double.parseDouble(click[1]),
                  Double.parseDouble(click[2]),
                  Double.parseDouble(click[3])),
              part.path("otherPeople").asDouble(Double.NaN)));
    }
    return tasks;
  }

  /**
   * Returns this task after a step of {@link LoopSubdivision}, whose fourth triangle is central.
   */
  PartTask subdivided() {
    var finer = new BitSet();
    faces.stream().forEach(face -> finer.set(4 * face, 4 * face + 4));
    return new PartTask(finer, new MeshPoint(4 * click.face() + 3, 1, 1, 1), people);
  }

  /** Cuts along a part's outline, and returns the overlap of the piece with the marked faces. */
  double overlap(MeshSurface surface, FoundPart part) {
    if (part.outline().isEmpty()) {
      return 0;
    }
    var curves = part.outline().stream().map(sketch -> sketch.solve(surface)).toList();
    return overlap(surface.mesh(), Segmentation.along(curves).regionAt(part.inside()));
  }

  /** Returns the area that a region shares with the marked faces, over the area that both cover. */
  double overlap(TriangleMesh mesh, Region region) {
    Piece piece = region.piece();
    double shared = 0;
    for (int face = 0; face < piece.mesh().faceCount(); face++) {
      shared += faces.get(piece.sourceTriangle(face).orElseThrow()) ? piece.mesh().area(face) : 0;
    }
    return shared / (region.area() + faces.stream().mapToDouble(mesh::area).sum() - shared);
  }
}
