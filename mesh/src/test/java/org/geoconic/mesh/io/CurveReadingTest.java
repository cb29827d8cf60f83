package org.geoconic.mesh.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.CoordinateFrame;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.PointFiles.Pair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * In the files, ~ ends a line. A curve is expected as the x and y digits of its points, with a last
 * o if it is closed.
 */
class CurveReadingTest extends FileTestBase {
  private static final Metadata RAS = Metadata.NONE.withFrame(CoordinateFrame.RAS);
  private static final String VERTICES = "v 0 0 0~v 3 0 0~v 3 3 0~v 0 3 0~";
  private static final String PLY =
      "ply~format ascii 1.0~element vertex 4~property float x~property float y~property float z~";

  static List<String> extensions() {
    return Polylines.extensions();
  }

  @ParameterizedTest
  @MethodSource("extensions")
  void whatWeWriteReadsBack(String extension) throws IOException {
    Vector3D a = Vector3D.of(0.1, 1e-9, -3);
    Vector3D b = Vector3D.of(1.0 / 3, 2, 5);
    Vector3D c = Vector3D.of(-7, 4, 1e7);
    for (List<Polyline> curves :
        List.of(
            List.of(
                new Polyline("=Tooth #11, \"é\" 100% SPACE=LPS", List.of(a, b, b, c), true),
                new Polyline("Tooth #12", List.of(c, a), false),
                new Polyline("Tooth #12", List.of(a, b, c), false)),
            List.of(
                new Polyline("curve-1", List.of(a, b), false),
                new Polyline("curve-2", List.of(b, c), false)))) {
      Path file = folder.resolve("a." + extension + ".gz");
      Polylines.write(curves, RAS, file);
      assertThat(Polylines.read(file, RAS, warnings::add)).isEqualTo(curves);
      assertThat(Polylines.read(file, Metadata.NONE, warnings::add).get(0).points())
          .startsWith(Vector3D.of(-0.1, -1e-9, -3));
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      csv  | name,x,y,z~Tooth #11,0,0,0~Tooth # 12,3,0,0~#13,3,3,0      | 00 30 33 |
      csv  | #11,0,0,0~"#12",3,0,0~#13 b,3,3,0                          | 00 30 33 |
      csv  | Molar 2 #11,0,0,0~1st,3,0,0 # a, b~ear,3,3,0,note          | 00 30 33 |
      csv  | V1,0,0,0~F2:a,3,0,0~v3,3,3                                 | 00 30 33 |
      csv  | a,0,0,0~#b,3,0,0~# c,9,9,0~d,3,3,0                         | 00 30 33 | '#b' is read as a label
      csv  | id,x,y,z~1,0,0,0~#2,9,9,0~3,3,0,0                          | 00 30    | line 3, which is commented
      csv  | note,x,y,z~"two~1,2,3~# ""lines""\",0,0,0~5" pin,3,0,0     | 00 30    |
      csv  | id,u,v~1,0,0~2,3,0                                         | 00 30    |
      csv  | ,0,1,2~0,0,0,0~1,3,0,0                                     | 00 30    |
      csv  | # index,x,y~1,0,0~2,3,0                                    | 00 30    |
      csv  | # x and y~0 0 0~3 1 0                                      | 00 31    |
      txt  | "x" "y" "z"~"1" 0 0 0~"2" 3 0 0                            | 00 30    |
      csv  | normal_x,normal_y,normal_z,posX,posY,posZ~1,1,1,3,0,0      | 30       |
      csv  | "T","Points:0","Points:1","Points:2"~9,3,1,0               | 31       |
      csv  | 0,0,0~3,0,0~3,3,0~1e-9,0,0                                 | 00 30 33 o |
      csv  | 0,0,0~3,0,0~0,0,0                                          | 00 30 00 |
      csv  | x,y,curve~0,0,Tooth #1~3,0,~5,5,Tooth #2~6,6,Tooth #2      | 00 30; 55 66 |
      csv  | label,l,p,s,defined~A,1,1,0,1~B,,,,0~C,4,5,0,1             | 11 45    | line 3 ('B')
      fcsv | # Fiducial List file a~# color = 0.4,1,1~F,-1,-2,0,1,1     | 12       |
      fcsv | # columns = label,x,y,z,sel,vis~1,-1,-2,0,1,1              | 12       |
      fcsv | # Markups fiducial file version = 4.8~1,-1,-2,0,0,0,0,1,1,1,0,F,, | 12 |
      fcsv | # Markups fiducial file version = 5.2~# CoordinateSystem = LPS~1,1,2,0,0,0,0,1,1,1,0,F,,,2,0~2,0,0,0,0,0,0,1,1,1,0,G,,,3,0 | 12 | line 4 ('G')
      pts  | BEGIN_0~0 0 0~3 0 0~END_0~BEGIN_1~5 5 0~6 6 0~END_1        | 00 30; 55 66 |
      pts  | Version 1.0~3~S000 1 1 0~C000-000 2 2 0~C000-001 3 3 0     | 11; 22 33 |
      pts  | 2~0 0 0 -90 1 2 3~3 0 0 -70 1 2 3                          | 00 30    | after x, y and z
      pts  | version: 1~n_points:  2~{~1 2~3 4~}                        | 12 34    |
      pp   | <!DOCTYPE PickedPoints>~<PickedPoints><DocumentData/><point z="0" y="2" x="1"/>~<point x="0" y="0" z="0" active="0" name="B"/></PickedPoints> | 12 | line 3 ('B')
      json | [[1, 2], [3, 4, 0]]                                        | 12 34    |
      json | {"closed": false, "points": [[0,0], [3,0], [3,3], [0,0]]}  | 00 30 33 00 |
      json | {"markups": [{"type": "ROI"}, {"type": "Line", "controlPoints": [{"position": [1,2,0]}, {"position": [3,4,0]}]}]} | 12 34 | 'ROI'
      json | {"markups": [{"controlPoints": [{"position": [1,2,0]}]}, {"controlPoints": [{"position": [3,4,0]}, {"positionStatus": "preview"}]}]} | 12 34 | unplaced
      obj  | VERTICES l 1 2~l 4 3~l 1 4~l 2 3~l 2 1                     | 00 30 33 03 o |
      obj  | VERTICES l 2/1 3/1~l -4 -3~f 1 2 3                         | 00 30 33 | 1 face
      obj  | VERTICES o a~l 1 2~o b~l 2 3                               | 00 30; 30 33 | 1 point on no line
      obj  | VERTICES l 1 2 3~l 1 4 3                                   | 00 30 33 03 o |
      obj  | VERTICES l 1 2~l 1 3~l 1 4                                 | 00 30; 00 33; 00 03 | branch at 1 point
      obj  | VERTICES v 3 0 0~v 3 3 0~l 6 4~l 1 2~l 5 3                 | 00 30 33 03 |
      obj  | VERTICES                                                   | 00 30 33 03 |
      ply  | PLY element edge 3~property int vertex1~property int vertex2~property uchar red~end_header~0 0 0~3 0 0~3 3 0~0 3 0~2 3 9~1 0 9~1 2 9 | 00 30 33 03 | 'red'
      vtk  | # vtk DataFile Version 3.0~cut~ASCII~DATASET POLYDATA~POINTS 3 float~0 0 0 3 0 0 3 3 0~LINES 3 9~2 0 1~2 0 2~2 2 1 | 00 30 33 o |
      vtp  | <VTKFile type="PolyData"><PolyData><Piece NumberOfPoints="2" NumberOfLines="1"><Points><DataArray type="Float32" NumberOfComponents="3" format="ascii">1 2 0 3 4 0</DataArray></Points><Lines><DataArray type="Int32" Name="connectivity" format="ascii">1 0</DataArray><DataArray type="Int32" Name="offsets" format="ascii">2</DataArray></Lines></Piece></PolyData></VTKFile> | 34 12 |
      """)
  void readsWhatOthersWrite(String extension, String text, String expected, String warning)
      throws IOException {
    var found = new ArrayList<String>();
    for (Polyline curve : Polylines.read(lines(extension, text), Metadata.NONE, warnings::add)) {
      found.add(
          curve.points().stream()
              .map(point -> (int) point.getX() + "" + (int) point.getY())
              .collect(Collectors.joining(" ", "", curve.closed() ? " o" : "")));
    }
    assertThat(String.join("; ", found)).isEqualTo(expected);
    assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x (cm),y (cm),z (cm)~1,2,3",
        "x,y,z~cm,cm,cm~1,2,3",
        "{\"markups\": [{\"coordinateUnits\": [\"cm\", \"UCUM\", \"centimeter\"], \"controlPoints\": [{\"position\": [1, 2, 3]}]}]}"
      })
  void convertsUnitsWhereBothAreKnown(String text) throws IOException {
    Metadata millimetres = Metadata.NONE.withUnit(LengthUnit.MILLIMETER);
    assertThat(Polylines.read(lines("txt", text), millimetres, warnings::add).get(0).points())
        .containsExactly(Vector3D.of(10, 20, 30));
    assertThat(Polylines.read(lines("txt", text), Metadata.NONE, warnings::add).get(0).points())
        .containsExactly(Vector3D.of(1, 2, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      csv  | n,x,y,z~"a,0,0,0~b,1,1,1              | line 2: a quotation mark opens a cell
      txt  | x y z~1 5 5 5~2 6 6 6                 | looks like an index
      csv  | v1~v2                                 | line 1: expected coordinates
      csv  | label,r,a,s,defined~A,0,0,0,0         | no points; skipped the unplaced point
      fcsv | # CoordinateSystem = 2~F,1,2,3,1,1    | neither LPS nor RAS
      pts  | BEGIN_0~1 2 3                         | may be truncated
      pts  | 3~1 2 3                               | 3 points are announced, but 1 follow
      obj  | VERTICES f 1 2 3                      | this is a mesh
      obj  | VERTICES l 1 5                        | vertex 5, but there are 4
      obj  | VERTICES cstype bspline~curv 0 1 1 2  | free-form
      ply  | ply~format ascii 1.0~element vertex 199999999~property float x~property float y~end_header~1 2 | truncated
      pp   | <!DOCTYPE PickedPoints [<!ENTITY a "1">]><PickedPoints><point x="&a;" y="1" z="1"/></PickedPoints> | DTD
      json | {"markups": [{"controlPoints": [{"positionStatus": "done"}]}]} | 'done' is no positionStatus
      """)
  void refusesWhatIsBadOrAmbiguous(String extension, String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> Polylines.read(lines(extension, text), Metadata.NONE, warnings::add))
        .withMessageContainingAll("a." + extension, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x1,y1,z1,x2,y2,z2~7,1,2,3,4,5,6",
        "x2,x1,y1,y2,z2,z1~mm,mm,mm,mm,mm,mm~4,1,2,5,6,3",
        "name;End X (mm);End Y (mm);End Z (mm);Start X (mm);Start Y (mm);Start Z (mm)~a #1;4;5;6;1;2;3",
        "# index ax ay az bx by bz~7 1 2 3 4 5 6",
        ",x,y,z,x,y,z,length~7,1,2,3,4,5,6,9",
        "id,to,from~7,\"4,5,6\",\"1,2,3\"",
        "id from to~7 1,2,3 4,5,6",
        "id,a,b,c,d,e,f~7,1,2,3,4,5,6",
        "# from to~p;q~1,2,3;4,5,6 # note",
        "from;to~1,2,3;4,5,6 # note",
        "V1,1,2,3,4,5,6"
      })
  void aHeaderDecidesTheColumnsOfPairs(String text) throws IOException {
    List<Pair<String>> pairs = PointFiles.readPairs(lines("csv", text), word -> word);
    assertThat(pairs).containsExactly(new Pair<>("1,2,3", "4,5,6"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,0,0,0,3,0,0~2,0,0,0,0,2,0 | like an index",
        "x1,y1,z1,x2,y2~1,2,3,4,5 | only one"
      })
  void pairsAreNotGuessed(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> PointFiles.readPairs(lines("csv", text), word -> word))
        .withMessageContaining(message);
  }

  private Path lines(String extension, String text) throws IOException {
    String whole = text.replaceFirst("^VERTICES ?", VERTICES).replaceFirst("^PLY ", PLY);
    return file("a." + extension, whole.replace('~', '\n') + "\n");
  }
}
