package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the files, a space ends a line. */
class DxfTest extends FileTestBase {
  private static final String BLOCKS =
      "0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1 20 1 0 LINE 8 0 10 1 20 1 11 2 21 1 0 ENDBLK"
          + " 0 BLOCK 2 SELF 0 INSERT 2 SELF 0 ENDBLK 0 ENDSEC ";

  /** A quarter of the unit circle. */
  private static final String QUARTER =
      "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1"
          + " 10 1 20 0 10 1 20 1 10 0 20 1";

  /** One of each kind of entity. */
  static final String EVERYTHING =
      drawing(
          "0 LWPOLYLINE 90 2 70 1 38 1 10 0 20 0 42 0.1 10 2 20 0 210 0 220 1 230 1 0 INSERT 2 B 70 2"
              + " 0 POLYLINE 70 8 0 VERTEX 10 1 0 VERTEX 10 2 0 SEQEND 0 ARC 40 1 50 0 51 9"
              + " 0 ELLIPSE 11 1 40 0.5 41 0 42 0.2 0 POINT 10 1 "
              + QUARTER);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 LWPOLYLINE 90 3 70 1 38 7 10 0 20 0 10 3 20 0 10 3 20 4      | true  | 12      | 3,4,7
      0 LWPOLYLINE 38 7 10 1 20 2 10 3 20 2 210 0 220 0 230 -1       | false | 2       | -3,2,-7
      0 LWPOLYLINE 38 7 10 1 20 2 10 3 20 2 210 1 220 0 230 0        | false | 2       | 7,3,2
      0 LWPOLYLINE 10 -1 20 0 42 1 10 1 20 0                         | false | 3.14159 | 0,-1,0
      0 LWPOLYLINE 70 1 10 -1 20 0 10 1 20 0 42 -1                   | true  | 5.14159 | 0,-1,0
      0 POLYLINE 30 7 0 VERTEX 10 1 0 VERTEX 10 9 70 16 0 VERTEX 10 2 0 SEQEND | false | 1 | 2,0,7
      0 LINE 11 3 0 LINE 10 3 20 4 0 LINE 10 3 20 4 11 3.0000001     | true  | 12      | 3,4,0
      0 ARC 40 1 50 270 51 90 0 LINE 20 1 21 -1                      | true  | 5.14159 | 1,0,0
      0 CIRCLE 10 5 40 2                                             | true  | 12.5664 | 5,2,0
      0 ELLIPSE 11 2 40 0.5 41 0 42 6.283185307                      | true  | 9.68845 | 2,0,0
      QUARTER                                                        | false | 1.5708  | 0,1,0
      0 INSERT 2 B 10 5 20 5 41 2 50 90                              | false | 2       | 5,7,0
      0 POINT 10 1 0 POINT 10 4                                      | false | 3       | 4,0,0
      """)
  void readsEachKindOfCurve(String entities, boolean closed, double length, String through)
      throws IOException {
    List<Polyline> curves = curves(drawing(entities.replace("QUARTER", QUARTER)));
    assertThat(curves).hasSize(1);
    assertThat(curves.get(0).closed()).isEqualTo(closed);
    assertThat(curves.get(0).length()).isCloseTo(length, withinPercentage(0.01));
    Vector3D expected = Vector3D.parse("(" + through + ")");
    assertThat(curves.get(0).points()).anyMatch(point -> point.distance(expected) < 1e-6);
    assertThat(warnings).isEmpty();
  }

  @Test
  void layersKeepLinesApartAndWhatIsSkippedIsNamed() throws IOException {
    assertThat(
            curves(
                drawing(
                    "0 LINE 8 a 11 1 0 TEXT 1 hi 0 LINE 8 \\U+00E9 10 1 11 2 0 LINE 67 1 11 9 0 POLYLINE 70 64")))
        .extracting(Polyline::name)
        .containsExactly("a", "é");
    assertThat(warnings).singleElement().asString().contains("TEXT", "paper space", "mesh");
  }

  @Test
  void readsTheUnit() throws IOException {
    String text = "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC " + drawing("0 LINE 11 1");
    Metadata millimetres = Metadata.NONE.withUnit(LengthUnit.MILLIMETER);
    assertThat(Polylines.read(file("a.dxf", text.replace(' ', '\n')), millimetres, warnings::add))
        .extracting(Polyline::length)
        .containsExactly(25.4);
  }

  @Test
  void readsBinary() throws IOException {
    assertThat(Polylines.read(file("a.dxf", binaryLine()), Metadata.NONE, warnings::add))
        .extracting(Polyline::length)
        .containsExactly(2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 INSERT 2 SELF                 | nested deeper
      0 INSERT 2 B 70 32000 71 32000  | the limit
      0 LWPOLYLINE 90 2000000000 10 1 | announced
      0 LINE 10 x                     | LINE: expected a finite number
      0 SPLINE 10 1 10 2              | knots
      0 TEXT                          | no points; skipped each 'TEXT'
      """)
  void refusesWhatIsBad(String entities, String message) {
    assertThatIOException()
        .isThrownBy(() -> curves(drawing(entities)))
        .withMessageContaining(message);
  }

  @Test
  void refusesATruncatedFile() {
    assertThatIOException()
        .isThrownBy(() -> curves("0 SECTION 2 ENTITIES 0 LINE 11 1"))
        .withMessageContaining("truncated");
  }

  static byte[] binaryLine() {
    ByteBuffer bytes = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put(
        "AutoCAD Binary DXF\r\n\u001a\0\0\0SECTION\0\2\0ENTITIES\0\0\0LINE\0".getBytes(US_ASCII));
    bytes.putShort((short) 62).putShort((short) 1).putShort((short) 11).putDouble(2.5);
    bytes.put("\0\0ENDSEC\0\0\0EOF\0".getBytes(US_ASCII));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  private static String drawing(String entities) {
    return BLOCKS + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
  }

  private List<Polyline> curves(String text) throws IOException {
    return Polylines.read(file("a.dxf", text.replace(" ", "\r\n")), Metadata.NONE, warnings::add);
  }
}
