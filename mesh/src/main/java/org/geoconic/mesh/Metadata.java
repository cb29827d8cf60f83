package org.geoconic.mesh;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about a mesh as a whole. Every piece of the mesh inherits it. It describes the
 * coordinates and never changes them. Immutable.
 */
public final class Metadata {
  /** Nothing is known. */
  public static final Metadata NONE = new Metadata(null, null, FormatData.NONE);

  private final @Nullable CoordinateFrame frame;
  private final @Nullable LengthUnit unit;
  private final FormatData formatData;

  private Metadata(
      @Nullable CoordinateFrame frame, @Nullable LengthUnit unit, FormatData formatData) {
    this.frame = frame;
    this.unit = unit;
    this.formatData = formatData;
  }

  /** Returns the frame of the coordinates, if it is known. */
  public Optional<CoordinateFrame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Returns the unit of the coordinates, if it is known. */
  public Optional<LengthUnit> unit() {
    return Optional.ofNullable(unit);
  }

  /** Returns what only the file's own format understands, such as glTF's copyright. */
  public FormatData formatData() {
    return formatData;
  }

  /** Returns a copy with this frame. */
  public Metadata withFrame(CoordinateFrame frame) {
    return new Metadata(Objects.requireNonNull(frame), unit, formatData);
  }

  /** Returns a copy with this unit. */
  public Metadata withUnit(LengthUnit unit) {
    return new Metadata(frame, Objects.requireNonNull(unit), formatData);
  }

  /** Returns a copy with this format data, in place of all that it had. */
  public Metadata withFormatData(FormatData formatData) {
    return new Metadata(frame, unit, Objects.requireNonNull(formatData));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metadata that
        && frame == that.frame
        && unit == that.unit
        && formatData.equals(that.formatData);
  }

  @Override
  public int hashCode() {
    return Objects.hash(frame, unit, formatData);
  }

  @Override
  public String toString() {
    return "Metadata[frame=%s, unit=%s, %s]".formatted(frame, unit, formatData);
  }
}
