package org.geoconic.mesh;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file said that only its own format understands, kept so that it can be written back.
 * Immutable.
 *
 * <p>A format defines an immutable class for its data, and finds its value again by that class. The
 * values pass through cuts untouched, so they must not refer to vertices or triangles by number;
 * such data belongs in a {@link Channel}.
 */
public final class FormatData {
  /** No data. */
  public static final FormatData NONE = new FormatData(List.of());

  private final List<Object> values;

  private FormatData(List<Object> values) {
    this.values = values;
  }

  /** Returns data with one value. */
  public static FormatData of(Object value) {
    return NONE.with(value);
  }

  /** Returns this data with one more value, in place of any of the same class. */
  public FormatData with(Object value) {
    Class<?> type = value.getClass();
    Stream<Object> others = values.stream().filter(old -> old.getClass() != type);
    return new FormatData(Stream.concat(others, Stream.of(value)).toList());
  }

  /** Returns the first value of a type, if there is one. */
  public <T> Optional<T> get(Class<T> type) {
    return values.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** Returns all values, in the order that they were added. */
  public List<Object> values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FormatData that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "FormatData" + values;
  }
}
