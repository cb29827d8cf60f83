package org.geoconic.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.cli.option.SurfaceOptions;
import org.geoconic.cli.output.JsonObject;
import org.geoconic.cli.output.Measures;
import org.geoconic.cli.output.Outputs;
import org.geoconic.cli.output.Terminal;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Rounding;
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
    return Measures.of(mesh)
        .json()
        .with("min", mesh.bounds().getMin().toArray())
        .with("max", mesh.bounds().getMax().toArray())
        .with("attributes", carried(mesh.attributes()))
        .with("channels", mesh.channels().stream().map(InfoCommand::json).toList())
        .with("frame", mesh.metadata().frame().orElse(null))
        .with("unit", mesh.metadata().unit().map(LengthUnit::symbol).orElse(null))
        .with("repairs", mesh.repairs());
  }

  private static List<List<String>> table(TriangleMesh mesh) {
    List<List<String>> rows = new ArrayList<>(Measures.of(mesh).rows());
    rows.add(List.of("from", text(mesh.bounds().getMin())));
    rows.add(List.of("to", text(mesh.bounds().getMax())));
    List<String> carried = carried(mesh.attributes());
    rows.add(List.of("attributes", carried.isEmpty() ? "none" : String.join(", ", carried)));
    addLines(rows, "channels", mesh.channels().stream().map(InfoCommand::text).toList());
    mesh.metadata().frame().ifPresent(frame -> rows.add(List.of("frame", frame.name())));
    mesh.metadata().unit().ifPresent(unit -> rows.add(List.of("unit", unit.symbol())));
    addLines(rows, "repairs", mesh.repairs());
    return rows;
  }

  private static void addLines(List<List<String>> rows, String heading, List<String> lines) {
    rows.add(List.of(heading, lines.isEmpty() ? "none" : lines.get(0)));
    lines.stream().skip(1).forEach(line -> rows.add(List.of("", line)));
  }

  private static JsonObject json(Channel channel) {
    return new JsonObject()
        .with("name", channel.name())
        .with("domain", domain(channel))
        .with("type", type(channel))
        .with("components", channel.components());
  }

  private static String text(Channel channel) {
    return "%s: %s for each %s"
        .formatted(
            channel.name(), Rounding.count(channel.components(), type(channel)), domain(channel));
  }

  private static String domain(Channel channel) {
    return channel.domain().name().toLowerCase(Locale.ROOT);
  }

  private static String type(Channel channel) {
    return channel instanceof LabelChannel ? "label" : "number";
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
