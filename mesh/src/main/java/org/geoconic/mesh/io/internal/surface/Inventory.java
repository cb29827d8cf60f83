package org.geoconic.mesh.io.internal.surface;

import static org.geoconic.mesh.io.MeshContent.FACE_CHANNELS;
import static org.geoconic.mesh.io.MeshContent.FACE_COLORS;
import static org.geoconic.mesh.io.MeshContent.FRAME;
import static org.geoconic.mesh.io.MeshContent.GROUPS;
import static org.geoconic.mesh.io.MeshContent.MATERIALS;
import static org.geoconic.mesh.io.MeshContent.NORMALS;
import static org.geoconic.mesh.io.MeshContent.OPACITY;
import static org.geoconic.mesh.io.MeshContent.TEXTURES;
import static org.geoconic.mesh.io.MeshContent.UNIT;
import static org.geoconic.mesh.io.MeshContent.UVS;
import static org.geoconic.mesh.io.MeshContent.VERTEX_CHANNELS;
import static org.geoconic.mesh.io.MeshContent.VERTEX_COLORS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.MeshContent;
import org.geoconic.mesh.io.internal.FileErrors;

/** Names what a mesh has beyond what a format holds. */
public final class Inventory {
  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final Set<MeshContent> held;
  private final List<Class<?>> heldData;
  private final List<String> missing = new ArrayList<>();

  private Inventory(TriangleMesh mesh, Set<MeshContent> held, List<Class<?>> heldData) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.held = held;
    this.heldData = heldData;
  }

  /** Returns the names, perhaps with repeats. */
  public static List<String> beyond(
      TriangleMesh mesh, Set<MeshContent> held, List<Class<?>> heldData) {
    var inventory = new Inventory(mesh, held, heldData);
    inventory.checkChannels();
    inventory.checkAttributes();
    inventory.checkMaterials();
    mesh.metadata().frame().ifPresent(frame -> inventory.check(FRAME, true, "the frame " + frame));
    mesh.metadata()
        .unit()
        .ifPresent(unit -> inventory.check(UNIT, true, "the unit " + unit.symbol()));
    inventory.checkData(mesh.metadata().formatData());
    return inventory.missing;
  }

  /** Names a channel in a warning. */
  public static String name(Channel channel) {
    String domain = channel.domain() == Channel.Domain.VERTEX ? "vertex" : "face";
    return "the " + domain + " channel " + FileErrors.quote(channel.name());
  }

  private void checkChannels() {
    for (Channel channel : mesh.channels()) {
      if (channel.domain() == Channel.Domain.VERTEX) {
        check(VERTEX_CHANNELS, true, name(channel));
      } else {
        check(FACE_CHANNELS, !(held.contains(GROUPS) && numbersTheGroups(channel)), name(channel));
      }
    }
  }

  private boolean numbersTheGroups(Channel channel) {
    return channel instanceof LabelChannel labels
        && labels.components() == 1
        && faces()
            .allMatch(f -> labels.label(f) >= 0 && labels.label(f) == attributes.groupIndex(f));
  }

  private void checkAttributes() {
    check(UVS, attributes.hasUvs(), "texture coordinates");
    check(NORMALS, attributes.hasNormals(), "shading normals");
    // One group of all faces is only the model's title.
    check(
        GROUPS,
        faces().anyMatch(f -> attributes.groupIndex(f) != attributes.groupIndex(0)),
        "groups");
    if (attributes.hasVertexColors()) {
      checkColors(VERTEX_COLORS, mesh.vertexCount(), attributes::vertexColor, "vertex colours");
    }
    if (attributes.hasFaceColors() && !(held.contains(MATERIALS) && Grouping.showsRegions(mesh))) {
      checkColors(FACE_COLORS, mesh.faceCount(), attributes::faceColor, "face colours");
    }
  }

  private void checkColors(MeshContent content, int count, IntUnaryOperator colors, String name) {
    check(content, true, name);
    if (held.contains(content)) {
      boolean clear = IntStream.range(0, count).map(colors).anyMatch(color -> color >>> 24 < 255);
      check(OPACITY, clear, "the opacity of " + name);
    }
  }

  /** Materials that no triangle uses, as after a trim, are not missed. */
  private void checkMaterials() {
    if (attributes.materials().isEmpty() || Grouping.showsRegions(mesh)) {
      return;
    }
    for (int index : faces().map(attributes::materialIndex).distinct().toArray()) {
      if (index >= 0) {
        check(MATERIALS, true, "materials");
        check(TEXTURES, attributes.materials().get(index).texture().isPresent(), "textures");
        checkData(attributes.materialData().get(index));
      }
    }
  }

  private void checkData(FormatData data) {
    for (Object value : data.values()) {
      if (value instanceof FormatDetails details
          && heldData.stream().noneMatch(type -> type.isInstance(value))) {
        missing.addAll(details.details());
      }
    }
  }

  private void check(MeshContent content, boolean present, String name) {
    if (present && !held.contains(content)) {
      missing.add(name);
    }
  }

  private IntStream faces() {
    return IntStream.range(0, mesh.faceCount());
  }
}
