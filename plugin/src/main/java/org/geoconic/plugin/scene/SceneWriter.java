package org.geoconic.plugin.scene;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Repair;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.trim.LabelSeed;

/** Turns a scene into JSON that people can read and compare: one point a line, few defaults. */
final class SceneWriter {
  static final String FORMAT = "geoconic-scene";
  static final int VERSION = 2;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private SceneWriter() {}

  /** Writes a scene, with the name that its surface has from the file's folder. */
  static String write(Scene scene, String surfaceName, JsonMapper json) throws IOException {
    ObjectNode root = NODES.objectNode().put("format", FORMAT).put("version", VERSION);
    ObjectNode surface = root.putObject("surface").put("name", surfaceName);
    scene.fingerprint().ifPresent(fingerprint -> surface.put("fingerprint", fingerprint));
    putRepair(surface, scene.source().repair());
    scene.cuts().forEach(cut -> putStep(root.withArrayProperty("cuts").addObject(), cut));
    putStep(root, scene.current());
    scene.camera().ifPresent(camera -> putCamera(root.putObject("camera"), camera));
    if (scene.isOrthographic()) {
      root.put("orthographic", true);
    }

    var indent = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    var layout =
        new DefaultPrettyPrinter(separators).withObjectIndenter(indent).withArrayIndenter(indent);
    return json.writer(layout).writeValueAsString(root) + "\n";
  }

  private static void putRepair(ObjectNode surface, Repair repair) {
    if (repair.tolerance() > 0) {
      surface.put("weld", repair.tolerance());
    } else if (!repair.equals(Repair.STANDARD)) {
      surface.put("repair", repair.equals(Repair.REFUSE) ? "refuse" : "keep-seams");
    }
  }

  private static void putStep(ObjectNode node, Step<ScenePoint> step) {
    step.curves().forEach(curve -> putCurve(node.withArrayProperty("curves").addObject(), curve));
    step.seeds().forEach(seed -> putSeed(node.withArrayProperty("regions").addObject(), seed));
    step.labels().forEach(seed -> putLabel(node.withArrayProperty("regions").addObject(), seed));
    if (step.holes() != Holes.AROUND) {
      node.put("holes", word(step.holes()));
    }
    if (step.minArea() > 0) {
      node.put("minArea", step.minArea());
    }
    putIfSet(node, "tidy", step.isTidy());
    putIfSet(node, "slit", step.isSlit());
    putIfSet(node, "cap", step.isCapped());
    step.finishing().thickness().ifPresent(thickness -> node.put("thicken", thickness));
  }

  private static void putCurve(ObjectNode node, Sketch<ScenePoint> curve) {
    StyleFormat.write(curve.style(), node);
    node.putArray("points").addAll(curve.points().stream().map(SceneWriter::point).toList());
  }

  private static void putSeed(ObjectNode node, Seed<ScenePoint> seed) {
    node.set("seed", point(seed.point()));
    if (seed.choice() != Seed.Choice.NONE) {
      node.put("trim", word(seed.choice()));
    }
    if (!seed.name().isEmpty()) {
      node.put("name", seed.name());
    }
  }

  private static void putLabel(ObjectNode node, LabelSeed<ScenePoint> seed) {
    putSeed(node, new Seed<>(seed.point(), Seed.Choice.NONE, seed.label().name()));
    node.put("label", seed.label().number());
    seed.label().color().ifPresent(color -> node.put("color", seed.label().colorText()));
  }

  private static void putCamera(ObjectNode node, Viewpoint camera) {
    node.putRawValue("eye", new RawValue(vector(camera.eye())));
    node.putRawValue("target", new RawValue(vector(camera.target())));
    node.putRawValue("up", new RawValue(vector(camera.up())));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static void putIfSet(ObjectNode node, String key, boolean isSet) {
    if (isSet) {
      node.put(key, true);
    }
  }

  private static JsonNode point(ScenePoint point) {
    JsonNode location = NODES.textNode(point.location());
    return point
        .position()
        .map(at -> "{\"at\": %s, \"position\": %s}".formatted(location, vector(at)))
        .<JsonNode>map(line -> NODES.rawValueNode(new RawValue(line)))
        .orElse(location);
  }

  static String vector(Vector3D vector) {
    return Arrays.toString(vector.toArray());
  }
}
