package org.geoconic.plugin.scheme;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scheme with values for its parameters. Immutable; a parameter not given has its default. */
public final class Arguments {
  private final Scheme scheme;
  private final Map<String, String> given;

  private Arguments(Scheme scheme, Map<String, String> given) {
    this.scheme = scheme;
    this.given = Collections.unmodifiableMap(given);
  }

  /** Returns a scheme with its defaults. */
  public static Arguments of(Scheme scheme) {
    return new Arguments(scheme, Map.of());
  }

  /** Returns the scheme. */
  public Scheme scheme() {
    return scheme;
  }

  /** Returns the values that were given, as text, in the order of their names. */
  public Map<String, String> given() {
    return given;
  }

  /** Returns the scheme's parameters, each in the form that the other values select. */
  public List<Parameter> parameters() {
    return scheme.parameters().stream().map(parameter -> parameter.given(this::text)).toList();
  }

  /**
   * Sets a value, written as {@link Parameter} describes.
   *
   * @throws IllegalArgumentException if the scheme has no such parameter or does not allow the
   *     value; the message lists what is allowed
   */
  public Arguments with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(given);
    changed.put(name, declared(name).canonical(value, scheme));
    return new Arguments(scheme, changed);
  }

  /** Sets a number or a list, like {@link #with(String, String)}. */
  public Arguments with(String name, double... values) {
    return with(
        name,
        DoubleStream.of(values).mapToObj(NumberSpelling::format).collect(Collectors.joining(",")));
  }

  /** Puts a parameter back to its default. */
  public Arguments without(String name) {
    Map<String, String> changed = new TreeMap<>(given);
    changed.remove(declared(name).name());
    return new Arguments(scheme, changed);
  }

  /** Returns any parameter's value as text; for a choice, that is the word. */
  public String text(String name) {
    String value = given.get(name);
    return value != null ? value : current(name).defaultValue();
  }

  /** Returns a number, or the first of a list. */
  public double number(String name) {
    return numbers(name)[0];
  }

  /** Returns a number or a list just as it was given. */
  public double[] numbers(String name) {
    if (declared(name).type() == Parameter.Type.CHOICE) {
      throw new IllegalArgumentException(name + " of " + scheme + " is a word, not a number");
    }
    return Stream.of(text(name).split(",", -1)).mapToDouble(NumberSpelling::parse).toArray();
  }

  /**
   * Returns a list with one value for each of its parts of a control polygon.
   *
   * @throws IllegalArgumentException if the list has neither one value nor that many
   */
  public double[] list(String name, int points, boolean closed) {
    Per per =
        current(name)
            .per()
            .orElseThrow(
                () -> new IllegalArgumentException(name + " of " + scheme + " is no list"));
    double[] values = numbers(name);
    int count = per.count(points, closed);
    if (values.length == 1) {
      return DoubleStream.generate(() -> values[0]).limit(count).toArray();
    }
    if (values.length != count) {
      throw new IllegalArgumentException(
          "%s of %s takes 1 value, or one for each %s (%s for %s curve of %s points), not %s"
              .formatted(
                  name,
                  scheme,
                  per.noun(),
                  count,
                  closed ? "a closed" : "an open",
                  points,
                  values.length));
    }
    return values;
  }

  /** Returns {@link #list(String, int, boolean)} for that control polygon. */
  public double[] list(String name, Polygon<?> control) {
    return list(name, control.vertexCount(), control.isClosed());
  }

  /**
   * Checks what depends on the control polygon or on other values.
   *
   * @throws IllegalArgumentException if the scheme does not take that many points, a list has the
   *     wrong length, or another value has narrowed a range
   */
  public void check(int points, boolean closed) {
    PointCounts counts = scheme.pointCounts(this, closed);
    if (!counts.allows(points)) {
      throw new IllegalArgumentException(
          "%s %s curve needs %s points, not %s"
              .formatted(closed ? "a closed" : "an open", scheme, counts, points));
    }
    for (Parameter parameter : parameters()) {
      parameter.canonical(text(parameter.name()), scheme);
      parameter.per().ifPresent(per -> list(parameter.name(), points, closed));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arguments that
        && scheme.equals(that.scheme)
        && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme.name(), given);
  }

  @Override
  public String toString() {
    return given.isEmpty() ? scheme.name() : scheme.name() + " " + given;
  }

  private Parameter current(String name) {
    return declared(name).given(this::text);
  }

  private Parameter declared(String name) {
    for (Parameter parameter : scheme.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    String names =
        scheme.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
    throw new IllegalArgumentException(
        "%s has no parameter '%s'; it takes %s"
            .formatted(scheme, name, names.isEmpty() ? "none" : names));
  }
}
