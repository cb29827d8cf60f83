package org.geoconic.plugin.scene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;

/** A curve's style as the keys of a scene file, in both directions. */
final class StyleFormat {
  private StyleFormat() {}

  static void write(CurveStyle style, ObjectNode node) {
    node.put("scheme", style.scheme().name());
    style
        .arguments()
        .given()
        .forEach((name, value) -> node.withObjectProperty("parameters").put(name, value));
    node.put("closed", style.isClosed());
    style.levels().ifPresent(levels -> node.put("levels", levels));
    style.tolerance().ifPresent(tolerance -> node.put("tolerance", tolerance));
    SceneWriter.putIfSet(node, "exact", style.isExact());
    putOnOneLine(node, "corners", style.corners());
    if (style.usualEdgeKind() != EdgeKind.SMOOTH) {
      node.put("everyEdge", style.usualEdgeKind().word());
    }
    style
        .markedEdges()
        .forEach(
            (edge, kind) -> node.withObjectProperty("edges").put(edge.toString(), kind.word()));
  }

  static CurveStyle read(SceneValue curve) {
    curve.only(
        "scheme",
        "parameters",
        "closed",
        "levels",
        "tolerance",
        "exact",
        "corners",
        "everyEdge",
        "edges",
        "points");
    return marks(curve, refinement(curve, scheme(curve)))
        .withClosed(curve.get("closed").flag())
        .withExact(curve.get("exact").flag());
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
    SceneValue edges = curve.get("edges");
    for (String key : edges.ifGiven(SceneValue::keys).orElse(List.of())) {
      edges.get(key).expect(key.matches("\\d{1,9}"), "the number of an edge as its key");
      int edge = Integer.parseInt(key);
      style =
          edges
              .get(key)
              .applyTo(style, StyleFormat::edgeKind, (to, kind) -> to.withEdges(kind, edge));
    }
    return style;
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
