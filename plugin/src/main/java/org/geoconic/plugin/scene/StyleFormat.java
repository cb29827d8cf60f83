package org.geoconic.plugin.scene;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.curve.Lag;

/** A curve's style as the keys of a scene file, in both directions. */
final class StyleFormat {
  private static final String KEYS =
      "name hidden scheme parameters closed levels tolerance exact denseLimit offsets corners"
          + " everyEdge edges routes lags points";

  private StyleFormat() {}

  static void write(CurveStyle style, ObjectNode node) {
    if (!style.name().isEmpty()) {
      node.put("name", style.name());
    }
    SceneWriter.putIfSet(node, "hidden", style.isHidden());
    node.put("scheme", style.scheme().name());
    style
        .arguments()
        .given()
        .forEach((name, value) -> node.withObjectProperty("parameters").put(name, value));
    node.put("closed", style.isClosed());
    style.levels().ifPresent(levels -> node.put("levels", levels));
    style.tolerance().ifPresent(tolerance -> node.put("tolerance", tolerance));
    SceneWriter.putIfSet(node, "exact", style.isExact());
    if (!style.hasDenseLimit()) {
      node.put("denseLimit", false);
    }
    if (!style.offsets().equals(CurveStyle.DEFAULT.offsets())) {
      putOnOneLine(node, "offsets", style.offsets());
    }
    putOnOneLine(node, "corners", style.corners());
    if (style.usualEdgeKind() != EdgeKind.SMOOTH) {
      node.put("everyEdge", style.usualEdgeKind().word());
    }
    style
        .markedEdges()
        .forEach(
            (edge, kind) -> node.withObjectProperty("edges").put(edge.toString(), kind.word()));
    style
        .routes()
        .forEach(
            (edge, way) ->
                putPositions(node.withObjectProperty("routes").putArray(edge.toString()), way));
    style
        .lags()
        .forEach(
            (station, lag) ->
                putPositions(
                    node.withObjectProperty("lags").putArray(station.toString()),
                    List.of(lag.at(), lag.goal())));
  }

  static CurveStyle read(SceneValue curve) {
    curve.only(KEYS.split(" ", -1));
    CurveStyle style = marks(curve, refinement(curve, scheme(curve)));
    style = curve.get("name").applyTo(style, SceneValue::text, CurveStyle::withName);
    style = curve.get("offsets").applyTo(style, SceneValue::numbers, CurveStyle::withOffsets);
    style = curve.get("denseLimit").applyTo(style, SceneValue::flag, CurveStyle::withDenseLimit);
    return style
        .withHidden(curve.get("hidden").flag())
        .withClosed(curve.get("closed").flag())
        .withExact(curve.get("exact").flag());
  }

  private static void putPositions(ArrayNode node, List<Vector3D> positions) {
    positions.forEach(at -> node.addRawValue(new RawValue(SceneWriter.vector(at))));
  }

  private static void putOnOneLine(ObjectNode node, String key, Collection<? extends Number> list) {
    if (!list.isEmpty()) {
      node.putRawValue(key, new RawValue(List.copyOf(list).toString()));
    }
  }

  private static CurveStyle marks(SceneValue curve, CurveStyle plain) {
    CurveStyle style =
        curve.get("corners").applyTo(plain, SceneValue::wholeNumbers, CurveStyle::withCorners);
    style = curve.get("everyEdge").applyTo(style, StyleFormat::edgeKind, CurveStyle::withEveryEdge);
    for (var edge : curve.get("edges").byNumber().entrySet()) {
      style = style.withEdges(edgeKind(edge.getValue()), edge.getKey());
    }
    for (var route : curve.get("routes").byNumber().entrySet()) {
      style =
          route
              .getValue()
              .applyTo(
                  style,
                  way -> way.list(SceneValue::vector),
                  (to, way) -> to.withRoute(route.getKey(), way));
    }
    var lags = new TreeMap<Integer, Lag>();
    curve.get("lags").byNumber().forEach((station, value) -> lags.put(station, lag(value)));
    return style.withLags(lags);
  }

  private static Lag lag(SceneValue value) {
    List<Vector3D> ends = value.list(SceneValue::vector);
    value.expect(ends.size() == 2, "two positions");
    return value.check(() -> new Lag(ends.get(0), ends.get(1)));
  }

  private static EdgeKind edgeKind(SceneValue word) {
    return word.oneOf(EdgeKind.class);
  }

  private static CurveStyle scheme(SceneValue curve) {
    CurveStyle style =
        curve.get("scheme").applyTo(CurveStyle.DEFAULT, SceneValue::text, CurveStyle::withScheme);
    SceneValue parameters = curve.get("parameters");
    for (String name : parameters.ifGiven(SceneValue::keys).orElse(List.of())) {
      CurveStyle before = style;
      String value = argument(parameters.get(name));
      style = parameters.get(name).check(() -> before.withParameter(name, value));
    }
    return style;
  }

  private static CurveStyle refinement(SceneValue curve, CurveStyle style) {
    Optional<Integer> levels = curve.get("levels").ifGiven(SceneValue::wholeNumber);
    Optional<Double> tolerance = curve.get("tolerance").ifGiven(SceneValue::number);
    curve.expect(levels.isEmpty() || tolerance.isEmpty(), "either levels or tolerance");
    return curve.check(
        () ->
            levels
                .map(style::withLevels)
                .or(() -> tolerance.map(style::withTolerance))
                .orElse(style));
  }

  /** People write numbers and lists without quotes. */
  private static String argument(SceneValue value) {
    if (value.node().isArray()) {
      return String.join(",", value.list(StyleFormat::argument));
    }
    return value.node().isNumber() ? value.node().asText() : value.text();
  }
}
