package org.geoconic.plugin.scene;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A value in a scene file. Asking for the wrong kind throws an {@link IllegalArgumentException}
 * that names its place.
 *
 * @param node the value, which may be missing
 * @param place the way to it, such as {@code curves[0].points[2]}
 */
record SceneValue(JsonNode node, String place) {
  SceneValue get(String key) {
    return new SceneValue(node.path(key), place.isEmpty() ? key : place + "." + key);
  }

  /** Reads the value, unless it is left out or null. */
  <T> Optional<T> ifGiven(Function<SceneValue, T> read) {
    return node.isMissingNode() || node.isNull() ? Optional.empty() : Optional.of(read.apply(this));
  }

  /** Reads the value and sets it on something, unless it is left out or null. */
  <T, V> T applyTo(T target, Function<SceneValue, V> read, BiFunction<T, V, T> set) {
    return ifGiven(read).map(value -> check(() -> set.apply(target, value))).orElse(target);
  }

  /** Reads a constant's name in lower case. */
  <E extends Enum<E>> E oneOf(Class<E> type) {
    List<String> words = Stream.of(type.getEnumConstants()).map(SceneWriter::word).toList();
    expect(words.contains(text()), "one of " + String.join(", ", words));
    return type.getEnumConstants()[words.indexOf(text())];
  }

  /** Reads an object whose keys are the numbers of edges; one that is left out is empty. */
  SortedMap<Integer, SceneValue> byNumber() {
    SortedMap<Integer, SceneValue> values = new TreeMap<>();
    for (String key : ifGiven(SceneValue::keys).orElse(List.of())) {
      get(key).expect(key.matches("0|[1-9]\\d{0,8}"), "a whole number from 0 as its key");
      values.put(Integer.parseInt(key), get(key));
    }
    return values;
  }

  double[] numbers() {
    return list(SceneValue::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  int[] wholeNumbers() {
    return list(SceneValue::wholeNumber).stream().mapToInt(Integer::intValue).toArray();
  }

  List<String> keys() {
    expect(node.isObject(), "an object");
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** Refuses other keys, so that a misspelt one is not passed over in silence. */
  SceneValue only(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw get(key).refusal("unknown key; the keys here are " + String.join(", ", known));
      }
    }
    return this;
  }

  /** Reads a list; one that is left out is empty. */
  <T> List<T> list(Function<SceneValue, T> read) {
    expect(node.isArray() || node.isMissingNode() || node.isNull(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(i -> read.apply(new SceneValue(node.path(i), place + "[" + i + "]")))
        .toList();
  }

  String text() {
    expect(node.isTextual(), "text in quotes");
    return node.textValue();
  }

  double number() {
    expect(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
    return node.doubleValue();
  }

  int wholeNumber() {
    expect(node.canConvertToExactIntegral() && node.canConvertToInt(), "a whole number");
    return node.intValue();
  }

  /** Reads true or false; one that is left out is false. */
  boolean flag() {
    expect(node.isBoolean() || node.isMissingNode() || node.isNull(), "true or false");
    return node.booleanValue();
  }

  Vector3D vector() {
    expect(node.isArray() && node.size() == 3, "[x, y, z]");
    List<Double> xyz = list(SceneValue::number);
    return Vector3D.of(xyz.get(0), xyz.get(1), xyz.get(2));
  }

  /** Makes something from a value that was read here, and adds the place to a refusal. */
  <T> T check(Supplier<T> make) {
    return ErrorPrefix.adding(place + ": ", make);
  }

  void expect(boolean holds, String expected) {
    if (!holds) {
      throw refusal((node.isMissingNode() ? "missing; " : "") + "expected " + expected);
    }
  }

  IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(place + ": " + reason);
  }
}
