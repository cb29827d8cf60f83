package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;
import org.jspecify.annotations.Nullable;

/**
 * What a PLY file declares.
 *
 * @param order the byte order, or null for text
 * @param textures the images named by MeshLab's {@code TextureFile} comments
 * @param comments the text of all other comments
 */
record PlyHeader(
    @Nullable ByteOrder order,
    List<Element> elements,
    List<String> textures,
    List<String> comments) {
  private static final int MOST_LINES = 100_000;

  /** A number or, if it has a {@code countType}, a list of numbers. */
  record Property(String name, PlyType type, @Nullable PlyType countType) {}

  record Element(String name, int count, List<Property> properties) {
    /** Returns the position of the first of these properties that exists, or -1. */
    int find(boolean list, String... names) {
      for (String wanted : names) {
        for (int i = 0; i < properties.size(); i++) {
          Property property = properties.get(i);
          if (property.name().equalsIgnoreCase(wanted) && (property.countType() != null) == list) {
            return i;
          }
        }
      }
      return -1;
    }
  }

  /** Reads up to the first byte of the data. */
  static PlyHeader read(TextScanner text) throws IOException {
    if (!text.seekWord() || !text.accept("ply")) {
      throw text.expected("the keyword 'ply'");
    }
    boolean crAlone = text.atCarriageReturnAlone();
    ByteOrder order = null;
    boolean hasFormat = false;
    var elements = new ArrayList<Element>();
    var textures = new ArrayList<String>();
    var comments = new ArrayList<String>();
    while (text.seekWord() && !text.accept("end_header")) {
      if (text.line() > MOST_LINES) {
        throw text.error("the header is longer than the limit of " + MOST_LINES + " lines");
      } else if (text.accept("format")) {
        order = readOrder(text);
        hasFormat = true;
      } else if (text.accept("element")) {
        String name = text.word().toLowerCase(Locale.ROOT);
        elements.add(
            new Element(name, text.count(FileErrors.quote(name) + " elements"), new ArrayList<>()));
      } else if (!elements.isEmpty() && text.accept("property")) {
        elements.get(elements.size() - 1).properties().add(readProperty(text));
      } else if (text.acceptPrefix("comment") || text.accept("obj_info")) {
        if (text.accept("texturefile")) {
          textures.add(text.rest());
        } else {
          comments.add(text.rest());
        }
      } else if (text.atInteger() || !text.word().matches("(?!property)[A-Za-z]+")) {
        // A line of plain words may stay: old exporters left out the word "comment".
        throw text.error("expected an element, a property of one, or 'end_header'");
      }
      text.nextLine();
    }
    // After a lone CR, a first byte of binary data that looks like LF is no part of the line break.
    if (!(order != null && crAlone && text.acceptByte('\r')) && !text.nextLine()) {
      throw text.error("the file is truncated in its header");
    }
    if (!hasFormat) {
      throw text.error("the header has no 'format' line");
    }
    return new PlyHeader(order, elements, textures, comments);
  }

  /** Writes the header, and sets the byte order for the data. */
  void write(Printer out) throws IOException {
    String encoding =
        ByteOrder.BIG_ENDIAN.equals(order) ? "binary_big_endian" : "binary_little_endian";
    out.line("ply").word("format").word(order == null ? "ascii" : encoding).line("1.0");
    for (String texture : textures) {
      out.word("comment TextureFile").line(texture);
    }
    for (String comment : comments) {
      out.word("comment").line(comment);
    }
    for (Element element : elements) {
      out.word("element").word(element.name()).integer(element.count()).endLine();
      for (Property property : element.properties()) {
        out.word("property");
        if (property.countType() != null) {
          out.word("list").word(property.countType().word());
        }
        out.word(property.type().word()).line(property.name());
      }
    }
    out.line("end_header");
    if (order != null) {
      out.order(order);
    }
  }

  private static @Nullable ByteOrder readOrder(TextScanner text) throws IOException {
    if (text.accept("binary_little_endian")) {
      return ByteOrder.LITTLE_ENDIAN;
    } else if (text.accept("binary_big_endian")) {
      return ByteOrder.BIG_ENDIAN;
    } else if (text.accept("ascii")) {
      return null;
    }
    throw text.expected("ascii, binary_little_endian or binary_big_endian");
  }

  private static Property readProperty(TextScanner text) throws IOException {
    PlyType countType = text.accept("list") ? readType(text) : null;
    PlyType type = readType(text);
    // Some programs write a name of several words, and some a remark after the name.
    String first = text.word();
    String rest = text.hasWord() ? text.rest() : "";
    boolean remark =
        first.matches("(?i)n?[xyz]|red|green|blue|vertex_ind(ex|ices)")
            || !rest.matches("[\\w(\\[].*");
    String name = remark ? first : first + " " + rest;
    return new Property(name.isEmpty() ? "unnamed" : name, type, countType);
  }

  private static PlyType readType(TextScanner text) throws IOException {
    String word = text.word();
    return PlyType.named(word)
        .orElseThrow(() -> text.error(FileErrors.quote(word) + " is not a PLY type"));
  }
}
