package org.geoconic.mesh.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.mesh.io.PointFiles.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, / ends a line. */
class PointFilesTest extends FileTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,-2,3/4,5,6",
        "# clicks//1.5, -2, 3 # nose/4,5,6,/,,/",
        "Mean shape/  1.5  -2   3/4 5 6",
        "1,5\t-2\t3/4\t5\t6",
        "1,5;-2;3/4;5;6",
        "sep=;/X;Y;Z/1,5;-2;3/;;/4;5;6",
        "Points of scan 7, été//x,y,z/1.5,-2,3/4,5,6",
        "2024 survey;;/id;Z (mm);Y (mm);X (mm);note/1;3;-2;1,5;a, b/2;6;5;4;",
        "\"name\",\"pos_x\",\"pos_y\",\"pos_z\"/\"a, b\",\"1.5\",\"-2\",\"3\"/v2,4,5,6",
        "x,y,z/\"1,5\",-2,3/x,y,z/4,5,6",
        "x [mm] y [mm] z [mm]/1.5 -2 3/4 5 6",
        "x, y, z/1.5, -2, 3/4, 5, 6",
        "#,x,y,z/1,1.5,-2,3/2,4,5,6",
        "# id x y z/1 1.5 -2 3/2 4 5 6",
        "nose,1.5,-2,3/4,5,6,ear",
        ",,1.5,-2,3/,,4,5,6",
        "note,x,y,z/,mm,mm,mm/a;b,1.5,-2,3/c\td,4,5,6",
        "(1.5, -2, 3)/[4, 5, 6],",
        "\"1.5,-2,3\"/\"4,5,6\"",
        "label,r,a,s/F-1,-1.5,2,3/F-2,-4,-5,6",
        "# CoordinateSystem = RAS/# columns = id,x,y,z,vis,label/0,-1.5,2,3,1,F/1,-4,-5,6,1,G",
        "{\"markups\": [{\"coordinateSystem\": \"RAS\", \"controlPoints\": [{\"position\": [-1.5, 2, 3]},"
            + " {\"positionStatus\": \"undefined\"}]}, {\"controlPoints\": [{\"position\": [4, 5, 6]}]}]}"
      })
  void readsCoordinatesAsPeopleSaveThem(String text) throws IOException {
    for (byte[] bytes :
        List.of(
            text.replace("/", "\r\n").getBytes(UTF_16),
            text.replace('/', '\r').getBytes(ISO_8859_1))) {
      assertThat(points(file("a.csv", bytes))).containsExactly("1.5,-2,3", "4,5,6");
    }
  }

  @Test
  void readsGroupedDigitsBesideADecimalMark() throws IOException {
    assertThat(points(lines("1.234,5;-2 000,25;1,125"))).containsExactly("1234.5,-2000.25,1.125");
    assertThat(points(lines("\"1,234,567.5\",1.125"))).containsExactly("1234567.5,1.125");
  }

  @Test
  void readsEveryKindOfPoint() throws IOException {
    assertThat(
            points(
                lines(
                    "\uFEFFpoint/v12/F3: 0.2, 0.3, 0.5/\"f4:1,0,0\",tip/ear;V7/1\u00A02/\u22121,2")))
        .containsExactly("v12", "f3:0.2,0.3,0.5", "f4:1,0,0", "v7", "1,2", "-1,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2,3/4,x,6           | line 2: expected a number, but found 'x'
      1,2,O/4,5,6           | line 1: expected a number, but found 'O'
      x,y,z/1,,3            | line 2: expected a number, but found an empty cell
      1,5,2,5,3,5           | line 1: cannot tell which of the 6 columns
      x,y,z/1,5,2,5,3,5     | line 2: there are 6 numbers under 3 headings
      1,5 2,5 3,5           | line 1: '1,5 2,5 3,5' may be one point with decimal commas
      x;y;z/1.234;2,5;3     | line 2: '1.234' may be a decimal or thousands
      "1,234",2.5,3         | line 1: '1,234' may be a decimal or thousands
      1,2,3/,5,6            | line 2: expected a number, but found an empty cell
      '#REF!,2,3/4,5,6'     | line 1: expected a number, but found '#REF!'
      a,1,2,3/Total,1,2,3   | line 2: 'Total' looks like a summary
      v1 v2                 | line 1: there are 2 points on this line
      x,y,z                 | the file has no points
      {"markups": [         | line 1: the JSON is truncated
      {"curves": []}        | no list of "markups"
      """)
  void refusesWhatIsBadOrAmbiguous(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> points(lines(text)))
        .withMessageContainingAll("a.txt", message);
  }

  @Test
  void namesTheLineThatTheParserRefuses() {
    assertThatIOException()
        .isThrownBy(
            () -> PointFiles.read(lines("v1//v1x"), word -> Integer.valueOf(word.substring(1))))
        .withMessageContaining("a.txt: line 3: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# from\tto/v1\tf2:0.5,0.5,0\t1.25/1,2,3\t\tv4",
        "v1  f2:0.5,0.5,0  some remark/1, 2, 3 v4",
        "Pairs/from,to,note/v1,f2:0.5,0.5,0,a remark/\"1,2,3\",v4",
        "from;to/v1;f2:0.5,0.5,0;1,25/1,2,3;v4",
        "v1, f2:0.5,0.5,0/1,2,3,v4"
      })
  void readsPairs(String text) throws IOException {
    List<Pair<String>> pairs = PointFiles.readPairs(lines(text), word -> word);
    assertThat(pairs).containsExactly(new Pair<>("v1", "f2:0.5,0.5,0"), new Pair<>("1,2,3", "v4"));
  }

  @Test
  void aPairNeedsTwoPoints() {
    assertThatIOException()
        .isThrownBy(() -> PointFiles.readPairs(lines("v1 v2/v3"), word -> word))
        .withMessageContaining("line 2: expected two points");
  }

  private Path lines(String text) throws IOException {
    return file("a.txt", text.replace('/', '\n'));
  }

  private static List<String> points(Path file) throws IOException {
    return PointFiles.read(file, word -> word);
  }
}
