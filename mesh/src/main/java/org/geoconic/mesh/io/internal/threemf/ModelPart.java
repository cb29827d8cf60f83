package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.xml.XmlReader;

/** One XML document of a package: its resources and, in the root part, what to build of them. */
final class ModelPart {
  private static final Set<String> UNDERSTOOD =
      Set.of(ThreeMf.CORE, ThreeMf.MATERIALS, ThreeMf.PRODUCTION);

  final Optional<LengthUnit> unit;
  final Map<String, String> metadata = new LinkedHashMap<>();
  final Map<Integer, ModelObject> objects = new HashMap<>();
  final List<ObjectReference> build = new ArrayList<>();
  final PropertyGroups properties;

  /** Reads a document whose root element was just entered. */
  ModelPart(XmlReader xml, PropertyGroups properties, Consumer<String> skipped) throws IOException {
    if (!xml.name().equals("model")) {
      throw xml.error("expected a model, but found " + FileErrors.quote(xml.name()));
    }
    this.properties = properties;
    unit = unit(xml);
    checkExtensions(xml);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "metadata" -> metadata.put(xml.attribute("name").orElse(""), xml.text().strip());
        case "resources" -> readResources(xml, skipped);
        case "build" -> {
          while (xml.nextChild("item")) {
            build.add(ObjectReference.read(xml));
          }
        }
        default -> skipElement(xml, skipped);
      }
    }
  }

  static void skipElement(XmlReader xml, Consumer<String> skipped) throws IOException {
    skipped.accept("the element " + FileErrors.quote(xml.name()));
    xml.skip();
  }

  private void readResources(XmlReader xml, Consumer<String> skipped) throws IOException {
    while (xml.nextChild()) {
      if (xml.name().equals("object")) {
        var object = new ModelObject(xml, skipped);
        if (objects.put(object.id, object) != null) {
          throw xml.error("two objects have the id " + object.id);
        }
      } else if (!properties.read(xml)) {
        skipElement(xml, skipped);
      }
    }
  }

  private static Optional<LengthUnit> unit(XmlReader xml) throws IOException {
    String name = xml.attribute("unit").orElse("");
    for (Map.Entry<LengthUnit, String> known : ThreeMf.UNITS.entrySet()) {
      if (known.getValue().equalsIgnoreCase(name)) {
        return Optional.of(known.getKey());
      }
    }
    if (!name.isEmpty()) {
      throw xml.expected("micron, millimeter, centimeter, meter, inch or foot", "unit", name);
    }
    return Optional.empty();
  }

  /** Without a required extension, such as beam lattices, the triangles are not the shape. */
  private static void checkExtensions(XmlReader xml) throws IOException {
    Map<String, String> namespaces = xml.attributes();
    for (String prefix : namespaces.getOrDefault("requiredextensions", "").split("\\s+", -1)) {
      String namespace = namespaces.getOrDefault(prefix, prefix);
      if (!prefix.isEmpty() && !UNDERSTOOD.contains(namespace)) {
        String name = namespace.replaceFirst("^.*/3dmanufacturing/", "");
        throw xml.error(
            "the model requires the extension " + FileErrors.quote(name) + ", which is not read");
      }
    }
  }
}
