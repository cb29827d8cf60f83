package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.io.internal.xml.XmlReader;
import org.geoconic.mesh.io.internal.zip.ZipArchive;
import org.geoconic.mesh.io.internal.zip.ZipMember;

/**
 * What a slicer's own files say of the root part's objects. Only they tell a modifier or a support
 * blocker from the shape to print, and only they hold the names.
 */
final class SlicerProject {
  /**
   * A part of an object.
   *
   * @param first in PrusaSlicer, its first triangle; in Bambu Studio, the id of its own object
   * @param kind the slicer's word for it, or "" if it is a part to print
   */
  record Volume(int first, int last, String name, String kind) {}

  private static final Set<String> FILES =
      Set.of("Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config");
  private static final Set<String> PRINTED = Set.of("ModelPart", "normal_part");

  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Integer, List<Volume>> ranges = new HashMap<>();
  private final Map<List<Integer>, Volume> components = new HashMap<>();
  private final Consumer<String> skipped;

  SlicerProject(ZipArchive archive, Consumer<String> skipped) throws IOException {
    this.skipped = skipped;
    for (ZipMember member : archive.members()) {
      if (FILES.contains(member.path())) {
        archive.parse(member, content -> read(XmlReader.open(content)));
      } else if (member.path().matches("(?s)Metadata/.*\\.(config|txt|xml|json|gcode)")) {
        skipped.accept("slicer settings");
      }
    }
  }

  Optional<String> name(int object) {
    return Optional.ofNullable(names.get(object));
  }

  /** Returns the volumes that are runs of an object's triangles, in their order. */
  List<Volume> ranges(int object) {
    return ranges.getOrDefault(object, List.of());
  }

  /** Returns the volume that a component of an object is. */
  Optional<Volume> component(int object, int componentObject) {
    return Optional.ofNullable(components.get(List.of(object, componentObject)));
  }

  private SlicerProject read(XmlReader xml) throws IOException {
    while (xml.nextChild("object")) {
      int id = xml.index("id");
      var runs = new ArrayList<Volume>();
      var settings = new HashMap<String, String>();
      while (xml.nextChild()) {
        switch (xml.name()) {
          case "metadata" -> readSetting(xml, settings);
          case "volume" -> runs.add(volume(xml, xml.index("firstid"), xml.index("lastid")));
          case "part" -> {
            Volume part = volume(xml, xml.index("id"), 0);
            components.put(List.of(id, part.first()), part);
          }
          default -> xml.skip();
        }
      }
      runs.sort(Comparator.comparingInt(Volume::first));
      ranges.put(id, runs);
      if (!settings.getOrDefault("name", "").isEmpty()) {
        names.put(id, settings.get("name"));
      }
    }
    return this;
  }

  private Volume volume(XmlReader xml, int first, int last) throws IOException {
    var settings = new HashMap<>(xml.attributes());
    while (xml.nextChild("metadata")) {
      readSetting(xml, settings);
    }
    String old = "1".equals(settings.get("modifier")) ? "modifier" : "";
    String kind = settings.getOrDefault("volume_type", settings.getOrDefault("subtype", old));
    return new Volume(
        first, last, settings.getOrDefault("name", ""), PRINTED.contains(kind) ? "" : kind);
  }

  private void readSetting(XmlReader xml, Map<String, String> settings) throws IOException {
    String key = xml.attribute("key").orElse("");
    settings.put(key, xml.attribute("value").orElse(""));
    if (!key.matches("|name|matrix|volume_type|modifier|source_.*")) {
      skipped.accept("slicer settings");
    }
    xml.skip();
  }
}
