package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.mesh.Channel.Domain.FACE;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files in the forms that VTK writes, built here without the library's writers. */
class VtkReadingTest extends FileTestBase {
  private static final String HEADER =
      "# vtk DataFile Version 4.2\n3D Slicer output. SPACE=RAS\nASCII\n";

  /** A vertex, a line, a square and a strip of two triangles, with the strip listed first. */
  static final String LEGACY =
      HEADER
          + """
          DATASET POLYDATA
          FIELD FieldData 1
          TimeValue 1 1 double
          2.5
          POINTS 6 float
          0 0 0 1 0 0 1 1 0 0 1 0 2 0 0 2 1 0
          METADATA
          INFORMATION 1
          NAME L2_NORM_RANGE LOCATION vtkDataArray
          DATA 2 0 2.2

          TRIANGLE_STRIPS 1 5
          4 2 1 5 4
          VERTICES 1 2
          1 0
          LINES 1 3
          2 0 1
          POLYGONS 2 4
          OFFSETS vtktypeint64
          0 4
          CONNECTIVITY vtktypeint64
          0 1 2 3
          CELL_DATA 4
          SCALARS tooth int
          LOOKUP_TABLE default
          10 11 12 13
          POINT_DATA 6
          COLOR_SCALARS paint 3
          1 0 0 0 1 0 0 0 1 0 0 0 0 0 0 0.2 0.4 0.6
          NORMALS n float
          0 0 1 0 0 1 0 0 1 0 0 1 0 0 1 0 0 1
          TEXTURE_COORDINATES uv 2 float
          0 0 0.5 0 0.5 1 0 1 1 0 1 1
          FIELD FieldData 3
          wall%20100%25%20%C3%A9 2 6 double
          0 1 2 3 4 5 6 7 8 9 nan -inf
          METADATA
          COMPONENT_NAMES

          y

          #id 1 6 vtktypeint64
          9007199254740993 1 2 3 4 5
          notes 1 6 string
          a%20b

          c
          d
          e
          f
          """;

  @Test
  void cellDataCountsVerticesAndLinesFirst() throws IOException {
    for (byte[] bytes :
        List.of(LEGACY.getBytes(ISO_8859_1), LEGACY.replace("\n", "\r\n").getBytes(UTF_16))) {
      warnings.clear();
      TriangleMesh mesh = read(file("bare", bytes));
      assertThat(Shapes.corners(mesh)).containsExactly(0, 1, 2, 0, 2, 3, 2, 1, 5, 5, 1, 4);
      assertThat(mesh.repairs()).isEmpty();
      assertThat(mesh.channels())
          .containsExactlyInAnyOrder(
              LabelChannel.of("tooth", FACE, new int[] {12, 12, 13, 13}),
              LabelChannel.of("#id", VERTEX, new long[] {9007199254740993L, 1, 2, 3, 4, 5}),
              RealChannel.of(
                  "wall 100% é",
                  VERTEX,
                  2,
                  new double[] {
                    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, Double.NaN, Double.NEGATIVE_INFINITY
                  }));
      assertThat(mesh.attributes().vertexColor(5)).isEqualTo(0xFF336699);
      assertThat(mesh.attributes().uv(2, 0).toArray()).containsExactly(0.5, 1);
      assertThat(mesh.attributes().hasNormals()).isTrue();
      assertThat(mesh.metadata().frame()).contains(CoordinateFrame.RAS);
      assertThat(warnings)
          .singleElement()
          .asString()
          .contains("component names", "'notes'", "vertex cells", "lines");
    }
  }

  @Test
  void binaryValuesMayBeginWithALineBreak() throws IOException {
    var bytes = ByteBuffer.allocate(400);
    bytes.put(
        HEADER.replace("ASCII", "BINARY\nDATASET POLYDATA\nPOINTS 3 short").getBytes(ISO_8859_1));
    Stream.of(0x0A00, 0, 0, 0, 1, 0, 0, 0, 0).forEach(value -> bytes.putShort(value.shortValue()));
    bytes.put("\nPOLYGONS 1 4\n".getBytes(ISO_8859_1)).putInt(3).putInt(0).putInt(1).putInt(2);
    bytes.put(
        "\nPOINT_DATA 3\nSCALARS a unsigned_char\nLOOKUP_TABLE default\n\n \377"
            .getBytes(ISO_8859_1));
    bytes.put("\nFIELD f 2\ns 1 1 string\n\302hi\nb 1 3 bit\n\240\n".getBytes(ISO_8859_1));
    TriangleMesh mesh = read(file("a.vtk", Arrays.copyOf(bytes.array(), bytes.position())));
    assertThat(mesh.area()).isEqualTo(0x0A00 / 2.0);
    assertThat(mesh.channels())
        .containsExactly(
            LabelChannel.of("a", VERTEX, new int[] {10, 32, 255}),
            LabelChannel.of("b", VERTEX, new int[] {1, 0, 1}));
  }

  @Test
  void aGridGivesItsSurfaceCells() throws IOException {
    String grid =
        HEADER
            + "DATASET UNSTRUCTURED_GRID\nPOINTS 4 int\n0 0 0 2 0 0 0 3 0 2 3 0\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n";
    assertThat(read(file("pixel.vtk", grid + "8\n")).area()).isEqualTo(6);
    assertRefused(file("tetra.vtk", grid + "10\n"), "cell 0", "volume cell", "Extract Surface");
    assertRefused(file("curved.vtk", grid + "22\n"), "cell 0", "curved");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "POINTS 6, POINTS 199999999, line 10",
        "POINTS 6, POINTS 2000000000, limit",
        "POLYDATA, STRUCTURED_POINTS, expected a surface",
        "4 2 1 5 4, 4 2 1 6 4, cell 3: it uses point 6",
        "4 2 1 5 4, 3 2 1 5 4, are not 1 cells",
        "2 1 0, 2 1 nan, point 5",
        "10 11 12 13, 10 11 12, expected a number",
        "10 11 12 13, 10 11 12 13 14, expected a keyword",
        "VERTICES 1 2, LINES 1 2, LINES comes twice"
      })
  void refusesBadLegacyFiles(String good, String bad, String complaint) throws IOException {
    assertRefused(file("a.vtk", LEGACY.replace(good, bad)), complaint);
  }

  static Stream<XmlForm> xmlForms() {
    var forms = new ArrayList<XmlForm>();
    for (String mode : List.of("ascii", "binary", "base64", "raw")) {
      for (int bits = 0; bits < (mode.equals("ascii") ? 1 : 8); bits++) {
        forms.add(new XmlForm(mode, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0));
      }
    }
    return forms.stream();
  }

  @ParameterizedTest
  @MethodSource("xmlForms")
  void piecesAreJoinedInEveryEncoding(XmlForm form) throws IOException {
    TriangleMesh mesh = read(file("a.vtp", form.twoPieces()));
    assertThat(Shapes.corners(mesh)).containsExactly(0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7);
    assertThat(mesh.area()).isEqualTo(1 + 4);
    assertThat(mesh.channels())
        .containsExactly(LabelChannel.of("a<b", FACE, new int[] {-1, -1, -2, -2}));
    assertThat(mesh.metadata().frame()).contains(CoordinateFrame.LPS);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "NumberOfPoints='4', NumberOfPoints='199999999', the file's counts need",
        "NumberOfPolys='1', NumberOfPolys='2', the file's counts need",
        "vtkZLib, vtkLZ4, save the file with zlib",
        "<VTKFile, <!DOCTYPE a [<!ENTITY b SYSTEM 'secret.txt'>]><VTKFile, DTD",
        "<VTKFile, <!-- <a> --><!DOCTYPE a SYSTEM 'a.dtd'><VTKFile, DTD",
        "type='PolyData', type='ImageData', expected a surface",
        "</Polys>, </Lines>, line 1: the XML is damaged"
      })
  void refusesBadXmlFiles(String good, String bad, String complaint) throws IOException {
    String text = new String(new XmlForm("raw", true, true, false).twoPieces(), ISO_8859_1);
    assertRefused(file("a.vtp", text.replace(good, bad).getBytes(ISO_8859_1)), complaint);
  }

  @Test
  void aBombIsRefusedFromItsHeader() throws IOException {
    byte[] header =
        ByteBuffer.allocate(16).putInt(1).putInt(1_200_000_000).putInt(0).putInt(9).array();
    String bomb =
        """
        <VTKFile type='PolyData' byte_order='BigEndian' compressor='vtkZLibDataCompressor'>
        <PolyData><Piece NumberOfPoints='100000000'><Points>
        <DataArray type='Float32' NumberOfComponents='3' format='binary'>%s</DataArray>
        </Points></Piece></PolyData></VTKFile>""";
    assertRefused(
        file("a.vtp", bomb.formatted(Base64.getEncoder().encodeToString(header))),
        "line 3",
        "100 times its size");
  }

  @Test
  void aScanReadsAsItsPlyDoes() throws IOException {
    TriangleMesh vtp = read(Shared.file("parts/upper-jaw.vtp"));
    TriangleMesh ply = read(Shared.file("parts/upper-jaw.ply"));
    assertThat(Shapes.positions(vtp)).isEqualTo(Shapes.positions(ply));
    assertThat(Shapes.corners(vtp)).isEqualTo(Shapes.corners(ply));
    double[] labels =
        Files.readAllLines(Shared.file("parts/upper-jaw.labels.txt")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(vtp.channels()).containsExactly(RealChannel.of("Label", FACE, labels));
  }

  /** One way to store arrays in an XML file. */
  record XmlForm(String mode, boolean zlib, boolean wideHeader, boolean bigEndian) {
    private static final int BLOCK = 16;

    /** Squares of sides 1 and 2, each after a line. */
    byte[] twoPieces() throws IOException {
      var appended = new ByteArrayOutputStream();
      var xml = new StringBuilder("<?xml version='1.0'?><VTKFile type='PolyData'");
      xml.append(bigEndian ? " byte_order='BigEndian'" : "")
          .append(wideHeader ? " header_type='UInt64'" : "");
      xml.append(zlib ? " compressor='vtkZLibDataCompressor'" : "")
          .append("><PolyData><FieldData>");
      xml.append(array("Name='SPACE' NumberOfTuples='1'", "String", appended, 'L', 'P', 'S', 0))
          .append("</FieldData>");
      for (int s = 1; s <= 2; s++) {
        xml.append("<Piece NumberOfPoints='4' NumberOfLines='1' NumberOfPolys='1'><CellData>");
        xml.append(array("Name='a&lt;b'", "Int64", appended, 7, -s)).append("</CellData><Points>");
        xml.append(
            array(
                "NumberOfComponents='3'", "Float32", appended, 0, 0, s, s, 0, s, s, s, s, 0, s, s));
        xml.append("</Points><Polys>")
            .append(array("Name='connectivity'", "Int64", appended, 0, 1, 2, 3));
        xml.append(array("Name='offsets'", "Int64", appended, 4)).append("</Polys><Lines>");
        xml.append(array("Name='connectivity'", "Int64", appended, 0, 1));
        xml.append(array("Name='offsets'", "Int64", appended, 2)).append("</Lines></Piece>");
      }
      xml.append("</PolyData>");
      if (appended.size() > 0) {
        xml.append(
            "<AppendedData encoding='%s'>\n _%s\n</AppendedData>"
                .formatted(mode, appended.toString(ISO_8859_1)));
      }
      return xml.append("</VTKFile>").toString().getBytes(ISO_8859_1);
    }

    private String array(
        String attributes, String type, ByteArrayOutputStream appended, int... values)
        throws IOException {
      String tag = "<DataArray type='%s' %s format=".formatted(type, attributes);
      String information = "<InformationKey><Value>9</Value></InformationKey></DataArray>";
      if (mode.equals("ascii")) {
        return tag + "'ascii'>" + Arrays.toString(values).replaceAll("[\\[\\],]", "") + information;
      }
      ByteBuffer data = buffer();
      for (int value : values) {
        switch (type) {
          case "String" -> data.put((byte) value);
          case "Float32" -> data.putFloat((float) value);
          default -> data.putLong(value);
        }
      }
      byte[] stored = stored(filled(data));
      if (mode.equals("binary")) {
        return tag + "'binary'>\n " + new String(stored, ISO_8859_1) + information;
      }
      appended.writeBytes(stored);
      return tag + "'appended' offset='" + (appended.size() - stored.length) + "'/>";
    }

    private byte[] stored(byte[] data) throws IOException {
      var sizes =
          new ArrayList<>(
              zlib
                  ? List.of((data.length + BLOCK - 1) / BLOCK, BLOCK, data.length % BLOCK)
                  : List.of(data.length));
      var body = new ByteArrayOutputStream();
      for (int at = 0; at < data.length; at += BLOCK) {
        int before = body.size();
        try (var out = zlib ? new DeflaterOutputStream(body) : body) {
          out.write(data, at, Math.min(BLOCK, data.length - at));
        }
        if (zlib) {
          sizes.add(body.size() - before);
        }
      }
      ByteBuffer header = buffer();
      for (int size : sizes) {
        header = wideHeader ? header.putLong(size) : header.putInt(size);
      }
      var all = new ByteArrayOutputStream();
      for (byte[] part : List.of(filled(header), body.toByteArray())) {
        all.writeBytes(mode.equals("raw") ? part : Base64.getEncoder().encode(part));
      }
      return all.toByteArray();
    }

    private ByteBuffer buffer() {
      return ByteBuffer.allocate(256)
          .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] filled(ByteBuffer buffer) {
      byte[] bytes = new byte[buffer.flip().remaining()];
      buffer.get(bytes);
      return bytes;
    }
  }
}
