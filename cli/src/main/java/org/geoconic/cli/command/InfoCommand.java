package org.geoconic.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.cli.option.SurfaceOptions;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Measures;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.TriangleMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Describes a mesh. */
@Command(
    name = "info",
    description = "Tell what was read from a mesh, and what was repaired.",
    footer = "  geoconic info sample:mask")
public final class InfoCommand extends ReportingCommand {
  @Parameters(paramLabel = "MESH", description = SurfaceOptions.MESH)
  String name = "";

  @Mixin SurfaceOptions surface = new SurfaceOptions();

  @Override
  Report work(Terminal terminal, Outputs outputs) throws IOException {
    TriangleMesh mesh = SurfaceOptions.load(surface.source(name), terminal, outputs);
    return new Report(() -> json(mesh), () -> table(mesh));
  }

  private static JsonObject json(TriangleMesh mesh) {
    return Measures.json(mesh)
        .with("min", mesh.bounds().getMin().toArray())
        .with("max", mesh.bounds().getMax().toArray())
        .with("attributes", carried(mesh.attributes()))
        .with("repairs", mesh.repairs());
  }

  private static List<List<String>> table(TriangleMesh mesh) {
    List<List<String>> rows = new ArrayList<>(Measures.rows(mesh));
    rows.add(List.of("from", text(mesh.bounds().getMin())));
    rows.add(List.of("to", text(mesh.bounds().getMax())));
    List<String> carried = carried(mesh.attributes());
    rows.add(List.of("attributes", carried.isEmpty() ? "none" : String.join(", ", carried)));
    List<String> repairs = mesh.repairs().isEmpty() ? List.of("none") : mesh.repairs();
    for (int i = 0; i < repairs.size(); i++) {
      rows.add(List.of(i == 0 ? "repairs" : "", repairs.get(i)));
    }
    return rows;
  }

  private static List<String> carried(Attributes attributes) {
    List<String> names = new ArrayList<>();
    if (attributes.hasUvs()) {
      names.add("uvs");
    }
    if (attributes.hasNormals()) {
      names.add("normals");
    }
    if (attributes.hasVertexColors() || attributes.hasFaceColors()) {
      names.add("colors");
    }
    if (!attributes.materials().isEmpty()) {
      names.add("materials");
    }
    if (!attributes.groups().isEmpty()) {
      names.add("groups");
    }
    return names;
  }

  private static String text(Vector3D corner) {
    return Arrays.stream(corner.toArray())
        .mapToObj(Terminal::number)
        .collect(Collectors.joining(","));
  }
}
