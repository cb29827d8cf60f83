package org.geoconic.mesh.io.internal.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.BinaryScanner;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.stl.FacetAttributes.MagicsTitle;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads one STL file. It has no vertex numbers, so each distinct position gets the next one. */
final class StlReader {
  static final int TITLE_BYTES = 80;
  static final int FACET_BYTES = 50;
  private static final int HEADER_BYTES = TITLE_BYTES + 4;
  private static final int SAMPLED_FACETS = 100;

  private final Polygons polygons = new Polygons();
  private DistinctPoints points = new DistinctPoints(1024);
  private final IntList attributes = new IntList();

  private StlReader() {}

  /** A binary title may begin with "solid" too, so the size decides first. */
  static MeshBuilder read(MeshInput input) throws IOException {
    var reader = new StlReader();
    return !hasBinarySize(input) && isText(input)
        ? reader.readText(input)
        : reader.readBinary(input);
  }

  /** Where the size is unknown or too large, the first normals must have length 1 or 0. */
  static boolean isBinary(MeshInput input) {
    ByteBuffer head = ByteBuffer.wrap(input.head()).order(ByteOrder.LITTLE_ENDIAN);
    int count = head.limit() < HEADER_BYTES ? 0 : head.getInt(TITLE_BYTES);
    boolean plausible = count > 0 && input.size().orElse(Long.MAX_VALUE) > binarySize(count);
    for (int facet = 0; plausible && facet < Math.min(count, SAMPLED_FACETS); facet++) {
      int at = (int) binarySize(facet);
      double length =
          Math.hypot(head.getFloat(at), Math.hypot(head.getFloat(at + 4), head.getFloat(at + 8)));
      plausible = length == 0 || Math.abs(length - 1) < 0.01;
    }
    return plausible || hasBinarySize(input);
  }

  /** Text has no zero bytes, except as padding of the name or after the end. */
  static boolean isText(MeshInput input) throws IOException {
    var text = TextScanner.of(input.head());
    if (!text.seekWord() || !text.acceptPrefix("solid")) {
      return false;
    }
    boolean plain = text.rest().indexOf(0) < 0;
    text.nextLine();
    plain |= text.seekWord() && text.accept("facet");
    for (; plain && text.seekWord() && !text.acceptPrefix("endsolid"); text.nextLine()) {
      plain = text.rest().indexOf(0) < 0;
    }
    return plain;
  }

  private static boolean hasBinarySize(MeshInput input) {
    ByteBuffer head = ByteBuffer.wrap(input.head()).order(ByteOrder.LITTLE_ENDIAN);
    return head.limit() >= HEADER_BYTES
        && input.size().orElse(-1) == binarySize(Integer.toUnsignedLong(head.getInt(TITLE_BYTES)));
  }

  private static long binarySize(long facets) {
    return HEADER_BYTES + FACET_BYTES * facets;
  }

  private MeshBuilder readBinary(MeshInput input) throws IOException {
    var in = new BinaryScanner(input.stream(), 0, ByteOrder.LITTLE_ENDIAN);
    if (!in.has(HEADER_BYTES)) {
      throw in.error("the file does not begin with 'solid', and is too short for binary STL");
    }
    ByteBuffer header = in.next(HEADER_BYTES).position(TITLE_BYTES);
    long count = Integer.toUnsignedLong(header.getInt(TITLE_BYTES));
    if (input.size().orElse(Long.MAX_VALUE) < binarySize(count)) {
      throw in.error(
          "the header claims %s triangles, which take %s bytes, but the file has %s: it is truncated or not STL"
              .formatted(count, binarySize(count), input.size().getAsLong()));
    }
    if (count > Limits.ELEMENTS) {
      throw in.error(Limits.tooMany(count, "triangles"));
    }
    header.position(HEADER_BYTES);
    if (input.size().isPresent()) {
      // A closed mesh has about half as many vertices as triangles, and a scan a few more.
      int vertices = (int) (count / 2 + count / 64 + 2);
      polygons.expect(vertices, (int) count);
      points = new DistinctPoints(vertices);
      attributes.expect((int) count);
    }
    // A program that streams its triangles may never go back to fill in their count.
    for (long facet = 0; count == 0 ? in.has(FACET_BYTES) : facet < count; facet++) {
      readFacet(in);
    }
    if (in.has(FACET_BYTES)) {
      input.skipped("the data after the " + count + " triangles that the header gives");
    }
    byte[] title = Arrays.copyOf(input.head(), TITLE_BYTES);
    Optional<MagicsTitle> magics = MagicsTitle.in(title);
    MeshBuilder mesh = polygons.toBuilder(input);
    FacetAttributes.read(attributes.finish(), magics, mesh);
    return mesh.metadata(
        HeaderTags.read(new String(title, ISO_8859_1))
            .withFormatData(magics.map(FormatData::of).orElse(FormatData.NONE)));
  }

  private void readFacet(BinaryScanner in) throws IOException {
    ByteBuffer bytes = in.next(FACET_BYTES);
    int start = bytes.position();
    for (int at = start + 12; at < start + 48; at += 12) {
      double x = bytes.getFloat(at);
      double y = bytes.getFloat(at + 4);
      double z = bytes.getFloat(at + 8);
      if (!Double.isFinite(x + y + z)) {
        throw in.error("triangle " + polygons.faceCount() + " has a NaN or infinite coordinate");
      }
      addCorner(x, y, z);
    }
    polygons.endFace();
    attributes.add(Short.toUnsignedInt(bytes.getShort(start + 48)));
    bytes.position(start + FACET_BYTES);
  }

  private MeshBuilder readText(MeshInput input) throws IOException {
    var text = new TextScanner(input.stream());
    Metadata metadata = Metadata.NONE;
    while (text.seekWord() && text.acceptPrefix("solid")) {
      String title = text.rest();
      Metadata said = HeaderTags.read(title);
      if (metadata.equals(Metadata.NONE)) {
        metadata = said;
      } else if (!said.equals(Metadata.NONE) && !said.equals(metadata)) {
        input.skipped("the different frame or unit of a later solid");
      }
      polygons.useGroup(HeaderTags.strip(title));
      while (text.seekWord() && text.accept("facet")) {
        readFacet(text);
      }
      if (!text.acceptPrefix("endsolid") && !(text.accept("end") && text.accept("solid"))) {
        throw text.expected("'facet' or 'endsolid'");
      }
      text.nextLine();
    }
    if (text.accept("facet")) {
      throw text.error("this facet is outside any solid");
    }
    return polygons.toBuilder(input).metadata(metadata);
  }

  /** The normal is passed over: the order of the corners says the same, and is more often right. */
  private void readFacet(TextScanner text) throws IOException {
    if (text.seekWord() && text.accept("normal")) {
      for (int i = 0; i < 3 && text.hasWord(); i++) {
        text.skipWord();
      }
    }
    expect(text, "outer");
    expect(text, "loop");
    while (text.seekWord() && text.accept("vertex")) {
      addCorner(text.coordinate(), text.coordinate(), text.coordinate());
    }
    expect(text, "endloop");
    if (polygons.endFace() < 3) {
      throw text.error("the facet has fewer than three vertices");
    }
    expect(text, "endfacet");
  }

  private static void expect(TextScanner text, String keyword) throws IOException {
    if (!text.seekWord() || !text.accept(keyword)) {
      throw text.expected("'" + keyword + "'");
    }
  }

  private void addCorner(double x, double y, double z) throws IOException {
    int vertex = points.number(x, y, z);
    if (vertex == polygons.vertexCount()) {
      polygons.addVertex(x, y, z);
    }
    polygons.addCorner(vertex);
  }
}
