package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/** An object of a model part: triangles, or components that place other objects. */
final class ModelObject {
  static final int NONE = -1;

  /** The state of a triangle whose painting is not understood. */
  static final int UNREADABLE = -1;

  private static final List<String> CORNERS = List.of("v1", "v2", "v3");
  private static final Set<String> PLAIN_ATTRIBUTES =
      Set.of("v1", "v2", "v3", "pid", "p1", "p2", "p3");

  final int id;
  final String name;
  final String type;
  final DoubleList positions = new DoubleList();
  final IntList corners = new IntList();
  final List<ObjectReference> components = new ArrayList<>();

  /** For each triangle up to the last one that is painted, its state. */
  final Map<Painting, IntList> paint = new EnumMap<>(Painting.class);

  private final int defaultGroup;
  private final int defaultIndex;

  /** For each triangle up to the last one with properties, their group and three indices. */
  private final IntList properties = new IntList();

  /** Reads the element that was just entered, and leaves it. */
  ModelObject(XmlReader xml, Consumer<String> skipped) throws IOException {
    id = xml.index("id");
    name = xml.attribute("name").orElse("");
    type = xml.attribute("type").orElse("model");
    if (xml.attribute("meshresolution").orElse("").equals("lowres")) {
      throw xml.error("object " + id + " holds its shape as slices, which are not read");
    }
    if (xml.attribute("slicestackid").isPresent()) {
      skipped.accept("the slices of objects, whose triangles may be only a box round them");
    }
    defaultGroup = xml.index("pid", NONE);
    defaultIndex = xml.index("pindex", 0);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "mesh" -> readMesh(xml, skipped);
        case "components" -> {
          while (xml.nextChild("component")) {
            components.add(ObjectReference.read(xml));
          }
        }
        default -> ModelPart.skipElement(xml, skipped);
      }
    }
  }

  int vertexCount() {
    return positions.size() / 3;
  }

  int triangleCount() {
    return corners.size() / 3;
  }

  /** Returns the id of the group that holds a triangle's properties, or {@link #NONE}. */
  int propertyGroup(int triangle) {
    return 4 * triangle < properties.size() ? properties.get(4 * triangle) : defaultGroup;
  }

  int propertyIndex(int triangle, int corner) {
    return 4 * triangle < properties.size()
        ? properties.get(4 * triangle + 1 + corner)
        : defaultIndex;
  }

  private void readMesh(XmlReader xml, Consumer<String> skipped) throws IOException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "vertices" -> {
          while (xml.nextChild("vertex")) {
            checkRoom(xml, vertexCount(), "vertices");
            positions.add(xml.number("x"));
            positions.add(xml.number("y"));
            positions.add(xml.number("z"));
            xml.skip();
          }
        }
        case "triangles" -> {
          while (xml.nextChild("triangle")) {
            readTriangle(xml, skipped);
            xml.skip();
          }
        }
        default -> ModelPart.skipElement(xml, skipped);
      }
    }
  }

  private void readTriangle(XmlReader xml, Consumer<String> skipped) throws IOException {
    int triangle = triangleCount();
    checkRoom(xml, triangle, "triangles");
    for (String corner : CORNERS) {
      int vertex = xml.index(corner);
      if (vertex >= vertexCount()) {
        throw xml.error(
            "a triangle uses vertex %s, but its object has %s vertices"
                .formatted(vertex, vertexCount()));
      }
      corners.add(vertex);
    }
    if (xml.attributeCount() == CORNERS.size()) {
      return;
    }
    readProperties(xml, triangle);
    for (Map.Entry<String, String> attribute : xml.attributes().entrySet()) {
      if (!PLAIN_ATTRIBUTES.contains(attribute.getKey()) && !attribute.getValue().isEmpty()) {
        readPaint(triangle, attribute.getKey(), attribute.getValue(), skipped);
      }
    }
  }

  /** Without p1 the object's property applies, and without p2 or p3 the first corner's. */
  private void readProperties(XmlReader xml, int triangle) throws IOException {
    int first = xml.index("p1", NONE);
    if (first == NONE) {
      return;
    }
    while (properties.size() < 4 * triangle) {
      properties.add(properties.size() % 4 == 0 ? defaultGroup : defaultIndex);
    }
    int second = xml.index("p2", NONE);
    int third = xml.index("p3", NONE);
    boolean each = second != NONE && third != NONE;
    properties.add(xml.index("pid", defaultGroup));
    properties.add(first);
    properties.add(each ? second : first);
    properties.add(each ? third : first);
  }

  private void readPaint(int triangle, String attribute, String code, Consumer<String> skipped) {
    for (Painting painting : Painting.values()) {
      if (attribute.equals(painting.channel) || attribute.equals(painting.prusaAttribute)) {
        Optional<Painting.Coat> coat = Painting.decode(code);
        IntList states = paint.computeIfAbsent(painting, absent -> new IntList());
        while (states.size() <= triangle) {
          states.add(0);
        }
        states.set(triangle, coat.map(Painting.Coat::state).orElse(UNREADABLE));
        if (coat.isPresent() && !coat.get().whole()) {
          skipped.accept("the strokes of " + painting.channel + " that are finer than a triangle");
        }
        return;
      }
    }
    skipped.accept("the triangles' attribute " + FileErrors.quote(attribute));
  }

  private static void checkRoom(XmlReader xml, int count, String things) throws IOException {
    if (count >= Limits.ELEMENTS) {
      throw xml.error(Limits.tooMany(count + 1L, things));
    }
  }
}
