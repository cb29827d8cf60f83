package org.geoconic.mesh.io.internal.vtk;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * A named array of tuples, which holds either numbers or strings. Nothing changes it.
 *
 * @param numbers the components of each tuple in turn, as {@link VtkType} describes
 */
public record VtkArray(
    String name,
    Role role,
    VtkType type,
    int components,
    LongBuffer numbers,
    List<String> strings) {

  /** What a file says that an array is for. */
  public enum Role {
    NONE(""),
    SCALARS("Scalars"),
    VECTORS("Vectors"),
    NORMALS("Normals"),
    TCOORDS("TCoords"),
    TENSORS("Tensors");

    final String xmlName;

    Role(String xmlName) {
      this.xmlName = xmlName;
    }
  }

  /** Makes an array of whole numbers, in the narrowest of 32 and 64 bits that holds them. */
  public static VtkArray ofIntegers(String name, int components, int tuples, IntToLongFunction at) {
    return of(name, VtkType.INT64, components, tuples, at).preferring(VtkType.INT32);
  }

  /** Makes an array of real numbers, in the narrowest type that holds them exactly. */
  public static VtkArray ofReals(String name, int components, int tuples, IntToDoubleFunction at) {
    IntToLongFunction bits = i -> Double.doubleToLongBits(at.applyAsDouble(i));
    return of(name, VtkType.FLOAT64, components, tuples, bits).preferring(VtkType.FLOAT32);
  }

  public static VtkArray ofStrings(String name, List<String> strings) {
    return new VtkArray(
        name, Role.NONE, VtkType.STRING, 1, LongBuffer.allocate(0), List.copyOf(strings));
  }

  /** Joins the parts that the pieces of a file have, under the first one's name. */
  static VtkArray join(List<VtkArray> parts) {
    VtkArray first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    boolean real = parts.stream().anyMatch(part -> part.type.isReal());
    VtkType widest = real ? VtkType.FLOAT64 : VtkType.INT64;
    boolean alike = parts.stream().allMatch(part -> part.type == first.type);
    var numbers = LongBuffer.allocate(parts.stream().mapToInt(part -> part.numbers.limit()).sum());
    for (VtkArray part : parts) {
      for (int i = 0; i < part.numbers.limit(); i++) {
        numbers.put(real ? Double.doubleToLongBits(part.real(i)) : part.integer(i));
      }
    }
    List<String> strings = parts.stream().flatMap(part -> part.strings.stream()).toList();
    return new VtkArray(
        first.name,
        first.role,
        alike ? first.type : widest,
        first.components,
        numbers.flip(),
        strings);
  }

  private static VtkArray of(
      String name, VtkType type, int components, int tuples, IntToLongFunction at) {
    long[] numbers = new long[Math.multiplyExact(components, tuples)];
    Arrays.setAll(numbers, at);
    return new VtkArray(name, Role.NONE, type, components, LongBuffer.wrap(numbers), List.of());
  }

  /** Returns the count of values: tuples times components. */
  public int size() {
    return type == VtkType.STRING ? strings.size() : numbers.limit();
  }

  public int tuples() {
    return size() / components;
  }

  public double real(int index) {
    return type.isReal() ? VtkType.real(numbers.get(index)) : (double) numbers.get(index);
  }

  /** Returns a value of an array of whole numbers. */
  public long integer(int index) {
    return numbers.get(index);
  }

  public VtkArray as(String name, Role role) {
    return new VtkArray(name, role, type, components, numbers, strings);
  }

  /** Returns this array in another type if that holds every value, and otherwise as it is. */
  public VtkArray preferring(VtkType wanted) {
    boolean fits = wanted.isReal() == type.isReal() && wanted != VtkType.STRING;
    for (int i = 0; fits && i < size(); i++) {
      fits = wanted.holds(numbers.get(i));
    }
    return fits ? new VtkArray(name, role, wanted, components, numbers, strings) : this;
  }

  /** Tells whether these are bytes that VTK can show as colours. */
  public boolean isRgb() {
    return type == VtkType.UINT8 && (components == 3 || components == 4);
  }

  public boolean isFinite() {
    for (int i = 0; type.isReal() && i < size(); i++) {
      if (!Double.isFinite(real(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a number as text, with NaN and infinity as VTK spells them. */
  String text(int index) {
    if (!type.isReal()) {
      long value = integer(index);
      return type == VtkType.UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
    }
    double value = real(index);
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    return Double.isNaN(value) ? "nan" : Printer.format(value);
  }
}
