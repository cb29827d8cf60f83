package org.geoconic.render.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.render.picture.PngTest.ABOVE;
import static org.geoconic.render.picture.PngTest.RED;
import static org.geoconic.render.picture.PngTest.line;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.LegendEntry;
import org.geoconic.plugin.drawing.Plot;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SvgTest {
  @Test
  void aChannelHasALegendThatCountsWhatItLeavesOut() {
    TriangleMesh grid = Shapes.grid(10);
    var ids = LabelChannel.of("<id>", Domain.FACE, IntStream.range(100, 300).toArray());
    Drawing drawing = Drawing.of(grid).withColoring(Coloring.byChannel(grid, ids));
    assertThat(Pictures.of(drawing).withSize(300, 160).svg())
        .contains(">&#60;id&#62;<", ">100<", ">102<", ">197 more<")
        .doesNotContain(">103<");
  }

  @Test
  void hiddenPartsAreRemoved() throws Exception {
    Drawing drawing =
        Drawing.of(Shapes.square())
            .plusStrokes(List.of(line(Vector3D.of(-0.4, 0.5, -1), Vector3D.of(1.4, 0.5, -1))));
    Picture picture = Pictures.of(drawing, ABOVE).withSize(200, 200);
    List<Element> runs = elements(picture, "polyline");
    assertThat(runs).hasSize(2);
    assertThat(numbers(runs.get(0))).containsExactly(new double[] {29, 100, 50, 100}, within(1.0));
    assertThat(numbers(runs.get(1)))
        .containsExactly(new double[] {150, 100, 171, 100}, within(1.0));
    assertThat(elements(picture, "image")).hasSize(1);
  }

  @Test
  void thePlaneIsAllVectorsAndTheSameInEveryLocale() throws Exception {
    Drawing drawing =
        Drawing.empty().plusStrokes(List.of(line(Vector3D.of(0.125, 0, 0), Vector3D.of(1, 1, 0))));
    Picture picture = Pictures.of(drawing, ABOVE).withSize(200, 200);
    assertThat(numbers(elements(picture, "polyline").get(0))).containsExactly(62.5, 150, 150, 50);
    assertThat(elements(picture, "image")).isEmpty();
    String svg = picture.svg();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(picture.svg()).isEqualTo(svg);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void labelsStayText() throws Exception {
    String label = "</text><b a='\"'>&amp; %s é😀";
    var legend = List.of(new LegendEntry(label, RED), new LegendEntry("a\0b\uD800", RED));
    Picture picture = Pictures.of(Drawing.empty().plusLegend(legend));
    assertThat(texts(picture)).containsExactly(label, "a b ");
  }

  @Test
  void aLongLegendSaysHowMuchIsLeftOut() throws Exception {
    var legend = IntStream.range(0, 100).mapToObj(i -> new LegendEntry("r" + i, RED)).toList();
    List<String> rows = texts(Pictures.of(Drawing.empty().plusLegend(legend)).withSize(400, 300));
    assertThat(rows).startsWith("r0").endsWith((101 - rows.size()) + " more");
  }

  @Test
  void aPlotsValuesLineUpWithItsLabelledTicks() throws Exception {
    var graph = new Plot.Graph("mine", RED, List.of(Vector2D.of(2, -0.5), Vector2D.of(10, 3)));
    Picture picture = Pictures.of(new Plot("across", "upward", List.of(graph)));
    assertThat(texts(picture)).contains("across", "upward", "mine");
    double[] drawn =
        elements(picture, "polyline").stream()
            .filter(line -> line.getAttribute("stroke").equals("#ff0000"))
            .map(SvgTest::numbers)
            .findFirst()
            .orElseThrow();
    assertThat(drawn[2]).isCloseTo(place(picture, "10", "x"), within(0.01));
    assertThat(drawn[1]).isCloseTo(place(picture, "-0.5", "y") - 5.4, within(0.02));
  }

  @Test
  void anEmptyOrLevelPlotStillHasAxes() throws Exception {
    var level = new Plot.Graph("", RED, List.of(Vector2D.ZERO, Vector2D.of(1, 0)));
    for (var graphs : List.of(List.of(level), List.of(new Plot.Graph("", RED, List.of())))) {
      Picture picture = Pictures.of(new Plot("x", "y", graphs));
      assertThat(texts(picture)).contains("0", "1");
      assertThat(picture.withSize(16, 16).png()).startsWith(0x89, 'P', 'N', 'G');
    }
  }

  private static double place(Picture picture, String text, String axis) throws Exception {
    return elements(picture, "text").stream()
        .filter(element -> element.getTextContent().equals(text))
        .mapToDouble(element -> Double.parseDouble(element.getAttribute(axis)))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> texts(Picture picture) throws Exception {
    return elements(picture, "text").stream().map(Element::getTextContent).toList();
  }

  private static double[] numbers(Element polyline) {
    return Stream.of(polyline.getAttribute("points").split("[ ,]", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static List<Element> elements(Picture picture, String tag) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(picture.svg())))
            .getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
