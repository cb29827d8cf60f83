package org.geoconic.plugin.scene;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.trim.LabelSeed;
import org.geoconic.plugin.trim.RegionLabel;

/** Turns JSON into a scene, or throws an {@link IllegalArgumentException} that names the place. */
final class SceneReader {
  private static final List<String> STEP_KEYS =
      List.of("curves", "regions", "holes", "minArea", "slit", "cap", "tidy", "thicken");

  /** The dense limit never applies to a curve of fewer points. */
  private static final int MAYBE_DENSE = 100;

  private SceneReader() {}

  /** Reads a scene whose mesh is named relative to a folder. */
  static Scene read(JsonNode json, Path folder) {
    var root = new SceneValue(json, "");
    if (!SceneWriter.FORMAT.equals(json.path("format").textValue())) {
      throw new IllegalArgumentException(
          "not a scene: it lacks \"format\": \"" + SceneWriter.FORMAT + "\"");
    }
    int version = root.get("version").wholeNumber();
    root.get("version").expect(version >= 1, "1 or more");
    if (version > SceneWriter.VERSION) {
      throw new IllegalArgumentException(
          "the scene has format version %s, and this Geoconic reads up to %s: use a newer one"
              .formatted(version, SceneWriter.VERSION));
    }
    root.only(withStepKeys("format", "version", "surface", "cuts", "camera", "orthographic"));
    SceneValue surface = root.get("surface").only("name", "fingerprint", "repair", "weld");
    UnaryOperator<Step<ScenePoint>> migrate =
        version == 1 ? SceneReader::fromVersionOne : same -> same;
    return new Scene(
        source(surface.get("name"), folder).withRepair(repair(surface)),
        surface.get("fingerprint").ifGiven(SceneValue::text),
        root.get("cuts").list(cut -> migrate.apply(step(cut.only(withStepKeys())))),
        migrate.apply(step(root)),
        root.get("camera").ifGiven(SceneReader::camera),
        root.get("orthographic").ifGiven(SceneValue::flag).orElse(false));
  }

  /** Release 1.0 refined dense curves as far as any others. */
  private static Step<ScenePoint> fromVersionOne(Step<ScenePoint> step) {
    return step.withCurves(
        step.curves().stream()
            .map(
                curve ->
                    curve.points().size() < MAYBE_DENSE
                        ? curve
                        : curve.withStyle(curve.style().withDenseLimit(false)))
            .toList());
  }

  private static SurfaceSource source(SceneValue entry, Path folder) {
    String name = entry.text();
    SurfaceSource source = entry.check(() -> SurfaceSource.parse(name));
    if (source.file().isEmpty()) {
      return source;
    }
    Path asWritten = folder.resolve(name);
    Path file = Files.exists(asWritten) ? asWritten : folder.resolve(name.replace('\\', '/'));
    return SurfaceSource.of(file.normalize());
  }

  private static Repair repair(SceneValue surface) {
    SceneValue kind = surface.get("repair");
    SceneValue weld = surface.get("weld");
    Optional<Double> tolerance = weld.ifGiven(SceneValue::number);
    Optional<String> name = kind.ifGiven(SceneValue::text);
    if (tolerance.isPresent()) {
      kind.expect(name.isEmpty(), "either repair or weld");
      return weld.check(() -> Repair.weld(tolerance.get()));
    }
    return switch (name.orElse("standard")) {
      case "standard" -> Repair.STANDARD;
      case "keep-seams" -> Repair.KEEP_SEAMS;
      case "refuse" -> Repair.REFUSE;
      default -> throw kind.refusal("expected standard, keep-seams or refuse");
    };
  }

  private static String[] withStepKeys(String... others) {
    return Stream.concat(Stream.of(others), STEP_KEYS.stream()).toArray(String[]::new);
  }

  private static Step<ScenePoint> step(SceneValue step) {
    List<SceneValue> regions =
        step.get("regions").list(region -> region.only("seed", "trim", "name", "label", "color"));
    return step.get("minArea")
        .applyTo(Step.<ScenePoint>empty(), SceneValue::number, Step::withMinArea)
        .withHoles(step.get("holes").ifGiven(word -> word.oneOf(Holes.class)).orElse(Holes.AROUND))
        .withCurves(step.get("curves").list(SceneReader::curve))
        .withSeeds(regions.stream().filter(SceneReader::isSeed).map(SceneReader::seed).toList())
        .withLabels(regions.stream().flatMap(region -> label(region).stream()).toList())
        .withTidy(step.get("tidy").flag())
        .withFinishing(finishing(step));
  }

  private static Finishing finishing(SceneValue step) {
    return step.get("thicken")
        .applyTo(Finishing.NONE, SceneValue::number, Finishing::withThickness)
        .withSlit(step.get("slit").flag())
        .withCap(step.get("cap").flag());
  }

  private static Sketch<ScenePoint> curve(SceneValue curve) {
    CurveStyle style = StyleFormat.read(curve);
    curve.get("points").expect(curve.get("points").node().isArray(), "a list");
    return new Sketch<>(curve.get("points").list(SceneReader::point), style);
  }

  private static ScenePoint point(SceneValue point) {
    if (point.node().isTextual()) {
      return new ScenePoint(point.text(), Optional.empty());
    }
    if (point.node().isArray()) {
      String text =
          point.list(SceneValue::number).stream()
              .map(String::valueOf)
              .collect(Collectors.joining(","));
      return new ScenePoint(text, Optional.empty());
    }
    point.expect(point.node().isObject(), "a point, such as \"v123\" or [x, y, z]");
    point.only("at", "position");
    return new ScenePoint(
        point.get("at").text(), point.get("position").ifGiven(SceneValue::vector));
  }

  /** A region with a label is a plain seed too only if it chooses what a trim does. */
  private static boolean isSeed(SceneValue region) {
    return !region.node().hasNonNull("label") || region.node().hasNonNull("trim");
  }

  private static Optional<LabelSeed<ScenePoint>> label(SceneValue region) {
    SceneValue number = region.get("label");
    number.expect(
        region.node().hasNonNull("label") || !region.node().hasNonNull("color"),
        "the number that the colour belongs to");
    return number
        .ifGiven(SceneValue::wholeNumber)
        .map(RegionLabel::of)
        .map(label -> region.get("name").applyTo(label, SceneValue::text, RegionLabel::withName))
        .map(label -> region.get("color").applyTo(label, SceneValue::text, RegionLabel::withColor))
        .map(label -> new LabelSeed<>(point(region.get("seed")), label));
  }

  private static Seed<ScenePoint> seed(SceneValue region) {
    SceneValue trim = region.get("trim");
    Seed.Choice choice =
        switch (trim.ifGiven(SceneValue::text).orElse("")) {
          case "keep" -> Seed.Choice.KEEP;
          case "remove" -> Seed.Choice.REMOVE;
          case "" -> Seed.Choice.NONE;
          default -> throw trim.refusal("expected keep or remove");
        };
    String name = region.get("name").ifGiven(SceneValue::text).orElse("");
    return new Seed<>(
        point(region.get("seed")), choice, region.node().hasNonNull("label") ? "" : name);
  }

  private static Viewpoint camera(SceneValue camera) {
    Vector3D eye = camera.only("eye", "target", "up").get("eye").vector();
    Vector3D target = camera.get("target").vector();
    Vector3D up = camera.get("up").vector();

    return camera.check(() -> new Viewpoint(eye, target, up));
  }
}
