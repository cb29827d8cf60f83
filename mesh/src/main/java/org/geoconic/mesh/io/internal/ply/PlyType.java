package org.geoconic.mesh.io.internal.ply;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The number types of PLY, and two of 64 bits that NumPy programs write. */
enum PlyType {
  CHAR("int8", 1),
  UCHAR("uint8", 1),
  SHORT("int16", 2),
  USHORT("uint16", 2),
  INT("int32", 4),
  UINT("uint32", 4),
  LONG("int64", 8),
  ULONG("uint64", 8),
  FLOAT("float32", 4),
  DOUBLE("float64", 8);

  private final String alias;
  final int bytes;

  PlyType(String alias, int bytes) {
    this.alias = alias;
    this.bytes = bytes;
  }

  static Optional<PlyType> named(String word) {
    return Arrays.stream(values())
        .filter(type -> type.name().equalsIgnoreCase(word) || type.alias.equalsIgnoreCase(word))
        .findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isWhole() {
    return this != FLOAT && this != DOUBLE;
  }

  /** Tells whether the type has whole numbers that a double cannot hold. */
  boolean isWide() {
    return this == LONG || this == ULONG;
  }

  /** Tells whether this is a whole type with room for a number. */
  boolean holds(long value) {
    long above = value >> (8 * bytes - 1);
    return switch (this) {
      case CHAR, SHORT, INT, LONG -> above == 0 || above == -1;
      case UCHAR, USHORT, UINT, ULONG -> above == 0 || above == 1;
      case FLOAT, DOUBLE -> false;
    };
  }

  double get(ByteBuffer buffer) {
    return switch (this) {
      case CHAR -> buffer.get();
      case UCHAR -> Byte.toUnsignedInt(buffer.get());
      case SHORT -> buffer.getShort();
      case USHORT -> Short.toUnsignedInt(buffer.getShort());
      case INT -> buffer.getInt();
      case UINT -> (double) Integer.toUnsignedLong(buffer.getInt());
      case LONG, ULONG -> (double) buffer.getLong();
      case FLOAT -> buffer.getFloat();
      case DOUBLE -> buffer.getDouble();
    };
  }

  void put(long value, ByteBuffer buffer) {
    switch (this) {
      case CHAR, UCHAR -> buffer.put((byte) value);
      case SHORT, USHORT -> buffer.putShort((short) value);
      case INT, UINT -> buffer.putInt((int) value);
      case LONG, ULONG -> buffer.putLong(value);
      case FLOAT -> buffer.putFloat((float) value);
      case DOUBLE -> buffer.putDouble((double) value);
    }
  }

  /** Returns the value of a colour channel at full strength. */
  double fullChannel() {
    return switch (this) {
      case FLOAT, DOUBLE -> 1;
      case USHORT -> 65535;
      default -> 255;
    };
  }
}
