package org.geoconic.plugin.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartySchemeTest {

  public static final class Halving extends Scheme {
    public Halving() {
      super(
          "test-halving",
          Family.COMPARISON,
          "C0",
          "Splits every edge once",
          Parameter.number("at", "where", "1/2", Range.FRACTION));
    }

    @Override
    public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
      double at = arguments.number("at");
      var spots =
          IntStream.range(0, control.sideCount()).mapToObj(i -> control.along(i, at)).toList();
      return List.of(Stage.finished(control.through(spots)));
    }
  }

  @Test
  void aSchemeOnTheClassPathIsListedAndRuns(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Scheme.class.getName()), Halving.class.getName());
    List<Scheme> found;
    try (var loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      found = Schemes.load(loader);
    }
    assertThat(found).hasSize(Schemes.all().size() + 1).last().isInstanceOf(Halving.class);

    var arguments = Arguments.of(found.get(found.size() - 1)).with("at", "1/4");
    var points = List.of(Vector2D.ZERO, Vector2D.of(4, 0), Vector2D.of(4, 4));
    assertThat(
            Curves.on(Plane.XY)
                .through(points)
                .style(CurveStyle.DEFAULT.withArguments(arguments))
                .build()
                .vertices())
        .containsExactly(Vector2D.of(1, 0), Vector2D.of(4, 1));
  }
}
