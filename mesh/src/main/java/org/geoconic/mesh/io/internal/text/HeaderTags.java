package org.geoconic.mesh.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.MeshInput;

/**
 * The frame and the unit in the free text of a header: {@code SPACE=RAS} as 3D Slicer has it, and
 * {@code UNITS=mm} after the same pattern.
 */
public final class HeaderTags {
  /** Slicer looks for just these letters, anywhere in the header. */
  private static final Pattern FRAME = Pattern.compile("SPACE=(RAS|LPS)");

  private static final Pattern UNIT = Pattern.compile("(?i)\\bUNITS?=(um|mm|cm|m|in|ft)\\b");
  private static final Pattern TAG = Pattern.compile(FRAME + "|" + UNIT);

  /** What Materialise's programs write in OBJ files, and Slicer reads. */
  private static final Pattern SCALE = Pattern.compile("1 unit = (\\d+(\\.\\d*)?) mm");

  private HeaderTags() {}

  /** Returns what a header says. */
  public static Metadata read(String header) {
    Metadata metadata = Metadata.NONE;
    Matcher frame = FRAME.matcher(header);
    if (frame.find()) {
      metadata = metadata.withFrame(CoordinateFrame.valueOf(frame.group(1)));
    }
    Matcher unit = UNIT.matcher(header);
    return unit.find() ? unit(unit.group(1)).map(metadata::withUnit).orElse(metadata) : metadata;
  }

  /** Returns what the {@code #} comments say that come before a file's first vertex. */
  public static Metadata readComments(MeshInput input) throws IOException {
    byte[] head = Encodings.narrow(new ByteArrayInputStream(input.head())).readAllBytes();
    String comments =
        String.join(
            "\n",
            Encodings.decode(head, 0, head.length)
                .lines()
                .map(String::strip)
                .takeWhile(line -> !line.matches("(?s)(v\\s|[-+.\\d]).*"))
                .filter(line -> line.startsWith("#"))
                .toList());
    Metadata metadata = read(comments);
    Matcher scale = SCALE.matcher(comments);
    if (!scale.find()) {
      return metadata;
    }
    double millimeters = Double.parseDouble(scale.group(1));
    for (LengthUnit unit : LengthUnit.values()) {
      if (Math.abs(unit.in(LengthUnit.MILLIMETER) / millimeters - 1) < 1e-9) {
        return metadata.withUnit(unit);
      }
    }
    input.skipped("the unit of " + Printer.format(millimeters) + " mm");
    return metadata;
  }

  /** Returns the unit with this symbol, in any letter case. */
  public static Optional<LengthUnit> unit(String symbol) {
    return Arrays.stream(LengthUnit.values())
        .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
        .findFirst();
  }

  /** Returns the tags for a header, or "" if neither frame nor unit is known. */
  public static String of(Metadata metadata) {
    var tags = new ArrayList<String>();
    metadata.frame().ifPresent(frame -> tags.add("SPACE=" + frame));
    metadata.unit().ifPresent(unit -> tags.add("UNITS=" + unit.symbol()));
    return String.join(" ", tags);
  }

  /** Writes the comments that {@link #readComments} reads. */
  public static void writeComments(Metadata metadata, Printer out) throws IOException {
    if (metadata.frame().isPresent()) {
      out.line("# SPACE=" + metadata.frame().get());
    }
    if (metadata.unit().isPresent()) {
      out.word("# vertex coordinates are measured in units, where 1 unit =");
      out.number(metadata.unit().get().in(LengthUnit.MILLIMETER)).line("mm");
    }
  }

  /** Returns a header's text without its tags. */
  public static String strip(String header) {
    return TAG.matcher(header).replaceAll("").strip();
  }

  /** Keeps a user's text from being read as a tag. */
  public static String defuse(String text) {
    return TAG.matcher(text).replaceAll(tag -> tag.group().replace('=', '_'));
  }
}
