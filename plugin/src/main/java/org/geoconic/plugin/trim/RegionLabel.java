package org.geoconic.plugin.trim;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * A number that stays with a region however the region's size changes, and what the number stands
 * for. Several regions may have the same label.
 *
 * @param number what label files call the region
 * @param name empty for none
 * @param color as {@code 0xAARRGGBB}; without one, the number chooses a colour
 */
public record RegionLabel(int number, String name, OptionalInt color) {
  private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");

  /** Takes a blank name as none. */
  public RegionLabel {
    name = name.isBlank() ? "" : name;
  }

  /** Returns a label with neither name nor colour. */
  public static RegionLabel of(int number) {
    return new RegionLabel(number, "", OptionalInt.empty());
  }

  /** Replaces the name. */
  public RegionLabel withName(String name) {
    return new RegionLabel(number, name, color);
  }

  /** Replaces the colour. */
  public RegionLabel withColor(int color) {
    return new RegionLabel(number, name, OptionalInt.of(color));
  }

  /**
   * Replaces the colour by one that is written as {@code #rrggbb} or {@code #rrggbbaa}.
   *
   * @throws IllegalArgumentException if it is written otherwise
   */
  public RegionLabel withColor(String text) {
    var hex = HEX.matcher(text);
    if (!hex.matches()) {
      throw new IllegalArgumentException("expected a colour such as #86b9f0");
    }
    return withColor(
        Integer.parseUnsignedInt((hex.group(2) == null ? "ff" : hex.group(2)) + hex.group(1), 16));
  }

  /** Returns this label, with another's name and colour where it has none of its own. */
  public RegionLabel orElse(RegionLabel other) {
    return new RegionLabel(
        number, name.isEmpty() ? other.name : name, color.isEmpty() ? other.color : color);
  }

  /** Returns the colour as {@link #withColor(String)} takes it, or empty text if there is none. */
  public String colorText() {
    if (color.isEmpty()) {
      return "";
    }
    int rgba = Integer.rotateLeft(color.getAsInt(), Byte.SIZE);
    return String.format(Locale.ROOT, "#%08x", rgba).replaceFirst("ff$", "");
  }
}
