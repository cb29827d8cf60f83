package org.geoconic.cli.option;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a position or a direction, {@code x,y,z}. */
final class VectorConverter implements ITypeConverter<Vector3D> {
  static Vector3D parse(String text) {
    try {
      return Vector3D.of(
          Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("'" + text + "' is not x,y,z", e);
    }
  }

  @Override
  public Vector3D convert(String text) {
    try {
      return parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
