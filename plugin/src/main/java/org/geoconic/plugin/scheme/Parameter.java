package org.geoconic.plugin.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a scheme: its name, type, allowed values and default.
 *
 * <p>Values are written as text: a word for a choice, a decimal or a fraction such as {@code 1/16}
 * for a number, and numbers joined by commas for a list. A list of one number applies everywhere.
 */
public final class Parameter {
  /** The kinds of value. */
  public enum Type {
    /** One word of {@link Parameter#choices}. */
    CHOICE,
    /** One whole number. */
    INTEGER,
    /** One number. */
    NUMBER,
    /** One number, or one for each part that {@link Parameter#per} names. */
    LIST
  }

  private record Variant(String other, String value, Parameter form) {}

  private final String name;
  private final String description;
  private final Type type;
  private final String defaultValue;
  private final List<String> choices;
  private final @Nullable Range range;
  private final @Nullable Per per;
  private final List<Variant> variants;

  private Parameter(
      String name,
      String description,
      Type type,
      String defaultValue,
      List<String> choices,
      @Nullable Range range,
      @Nullable Per per,
      List<Variant> variants) {
    this.name = name;
    this.description = description;
    this.type = type;
    this.defaultValue = defaultValue;
    this.choices = choices;
    this.range = range;
    this.per = per;
    this.variants = variants;
  }

  /** Returns a choice between words; the first is the default. */
  public static Parameter choice(String name, String description, String... choices) {
    return new Parameter(
        name, description, Type.CHOICE, choices[0], List.of(choices), null, null, List.of());
  }

  /** Returns a whole number from min to max. */
  public static Parameter integer(
      String name, String description, int byDefault, int min, int max) {
    Range range = Range.closed(min, max);
    return new Parameter(
        name, description, Type.INTEGER, "" + byDefault, List.of(), range, null, List.of());
  }

  /** Returns a number in a range. */
  public static Parameter number(String name, String description, String byDefault, Range range) {
    return new Parameter(
        name, description, Type.NUMBER, byDefault, List.of(), range, null, List.of());
  }

  /** Returns a list of numbers in a range, one for each part of the control polygon. */
  public static Parameter list(
      String name, String description, String byDefault, Range range, Per per) {
    return new Parameter(name, description, Type.LIST, byDefault, List.of(), range, per, List.of());
  }

  /**
   * Returns this parameter, taking a narrower form while another one has a given value.
   *
   * @see Arguments#parameters
   */
  public Parameter when(String other, String value, Parameter form) {
    List<Variant> more =
        Stream.concat(variants.stream(), Stream.of(new Variant(other, value, form))).toList();
    return new Parameter(name, description, type, defaultValue, choices, range, per, more);
  }

  /** Returns the name that users type. */
  public String name() {
    return name;
  }

  /** Returns a short phrase that says what it does. */
  public String description() {
    return description;
  }

  /** Returns the kind of value. */
  public Type type() {
    return type;
  }

  /** Returns the default, as text. */
  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the words of a choice, and none for the other types. */
  public List<String> choices() {
    return choices;
  }

  /** Returns the range of each number; a choice has none. */
  public Optional<Range> range() {
    return Optional.ofNullable(range);
  }

  /** Returns what a list has one value for; the other types have none. */
  public Optional<Per> per() {
    return Optional.ofNullable(per);
  }

  /** Returns the allowed values in words, such as "a number above 0, or one for each arc". */
  public String allowed() {
    String kind =
        switch (type) {
          case CHOICE -> "one of " + String.join(", ", choices);
          case INTEGER -> "a whole number " + range;
          case NUMBER, LIST -> "a number " + range;
        };
    var words = new StringBuilder(per == null ? kind : kind + ", or one for each " + per.noun());
    for (Variant variant : variants) {
      Parameter form = variant.form;
      words.append("; with %s=%s, %s".formatted(variant.other, variant.value, form.allowed()));
      if (!form.defaultValue.equals(defaultValue)) {
        words.append(" (default ").append(form.defaultValue).append(')');
      }
    }
    return words.toString();
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns the form that applies, given the other parameters' values by name. */
  Parameter given(UnaryOperator<String> values) {
    return variants.stream()
        .filter(variant -> values.apply(variant.other).equals(variant.value))
        .map(Variant::form)
        .findFirst()
        .orElse(this);
  }

  /** Returns the one spelling of an allowed value, or refuses it. */
  String canonical(String text, Scheme owner) {
    if (range == null) {
      if (!choices.contains(text.strip())) {
        throw refusal(text, owner);
      }
      return text.strip();
    }
    List<String> numbers = new ArrayList<>();
    for (String word : type == Type.LIST ? text.split(",", -1) : new String[] {text}) {
      double number = NumberSpelling.parse(word);
      if (!range.contains(number) || (type == Type.INTEGER && number != Math.rint(number))) {
        throw refusal(word, owner);
      }
      numbers.add(NumberSpelling.format(number));
    }
    return String.join(",", numbers);
  }

  private IllegalArgumentException refusal(String text, Scheme owner) {
    return new IllegalArgumentException(
        "%s of %s must be %s, not '%s'".formatted(name, owner, allowed(), text));
  }
}
