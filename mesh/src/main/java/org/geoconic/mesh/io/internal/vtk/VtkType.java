package org.geoconic.mesh.io.internal.vtk;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The types of VTK's arrays. In memory a number of any type is a {@code long}: itself if it is
 * whole, and the bits of a double if it is real.
 */
public enum VtkType {
  BIT(1, "Bit", "bit"),
  INT8(1, "Int8", "signed_char", "char"),
  UINT8(1, "UInt8", "unsigned_char"),
  INT16(2, "Int16", "short"),
  UINT16(2, "UInt16", "unsigned_short"),
  /** Legacy files hold ids in 32 bits, whatever the build of VTK. */
  INT32(4, "Int32", "int", "vtkidtype"),
  UINT32(4, "UInt32", "unsigned_int"),
  INT64(8, "Int64", "vtktypeint64", "long"),
  UINT64(8, "UInt64", "vtktypeuint64", "unsigned_long"),
  FLOAT32(4, "Float32", "float"),
  FLOAT64(8, "Float64", "double"),
  STRING(1, "String", "string", "utf8_string");

  final int bytes;
  final String xmlName;
  final String legacyName;
  private final String legacyAlias;

  VtkType(int bytes, String xmlName, String legacyName) {
    this(bytes, xmlName, legacyName, legacyName);
  }

  VtkType(int bytes, String xmlName, String legacyName, String legacyAlias) {
    this.bytes = bytes;
    this.xmlName = xmlName;
    this.legacyName = legacyName;
    this.legacyAlias = legacyAlias;
  }

  /** Finds a type by any of its names, which include {@code vtktype} before the XML one. */
  static Optional<VtkType> named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (VtkType type : values()) {
      String xml = type.xmlName.toLowerCase(Locale.ROOT);
      if (List.of(xml, "vtktype" + xml, type.legacyName, type.legacyAlias).contains(lower)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  public boolean isReal() {
    return this == FLOAT32 || this == FLOAT64;
  }

  /** Tells whether this type holds a number exactly. */
  boolean holds(long value) {
    return switch (this) {
      case BIT -> value == 0 || value == 1;
      case INT8 -> value == (byte) value;
      case INT16 -> value == (short) value;
      case INT32 -> value == (int) value;
      case UINT8, UINT16, UINT32 -> value >>> (8 * bytes) == 0;
      case INT64, UINT64, FLOAT64 -> true;
      case FLOAT32 -> Double.compare((float) real(value), real(value)) == 0;
      case STRING -> false;
    };
  }

  /** Takes one number; of bits and strings, one byte. */
  long get(ByteBuffer in) {
    return switch (this) {
      case INT8 -> in.get();
      case UINT8, BIT, STRING -> in.get() & 0xFF;
      case INT16 -> in.getShort();
      case UINT16 -> in.getChar();
      case INT32 -> in.getInt();
      case UINT32 -> Integer.toUnsignedLong(in.getInt());
      case INT64, UINT64, FLOAT64 -> in.getLong();
      case FLOAT32 -> Double.doubleToLongBits(in.getFloat());
    };
  }

  void put(long value, ByteBuffer out) {
    switch (this) {
      case INT8, UINT8, BIT, STRING -> out.put((byte) value);
      case INT16, UINT16 -> out.putShort((short) value);
      case INT32, UINT32 -> out.putInt((int) value);
      case INT64, UINT64, FLOAT64 -> out.putLong(value);
      case FLOAT32 -> out.putFloat((float) real(value));
    }
  }

  static double real(long value) {
    return Double.longBitsToDouble(value);
  }
}
