package org.geoconic.plugin.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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

  private abstract static class Idle extends Scheme {
    Idle(String name, Family family) {
      super(name, family, "C0", "Keeps the polygon");
    }

    @Override
    public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
      return List.of(Stage.finished(control));
    }
  }

  public static final class Unlinked extends Idle {
    public Unlinked() {
      super("test-unlinked", Family.COMPARISON);
      throw new NoSuchMethodError("a method of another version");
    }
  }

  public static final class Orphan extends Idle {
    public Orphan() {
      super("test-orphan", null);
    }
  }

  public static final class Usurper extends Idle {
    public Usurper() {
      super("chaikin", Family.COMPARISON);
    }
  }

  @Test
  void eachUnfitProviderCostsOnlyItselfAndIsNamed(@TempDir Path jar) throws IOException {
    List<String> unfit =
        List.of(
            "com.example.Removed",
            "com.example.Corrupt",
            ThirdPartySchemeTest.class.getName(),
            Unlinked.class.getName(),
            Orphan.class.getName(),
            Usurper.class.getName());
    Files.writeString(
        Files.createDirectories(jar.resolve("com/example")).resolve("Corrupt.class"), "no class");
    Files.writeString(
        Files.createDirectories(jar.resolve("META-INF/services")).resolve(Scheme.class.getName()),
        String.join("\n", unfit) + "\n" + Halving.class.getName());
    var warnings = new ArrayList<String>();
    try (var loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      List<Scheme> found = Schemes.load(loader, warnings::add);
      assertThat(found).hasSize(Schemes.all().size() + 1).last().isInstanceOf(Halving.class);
      assertThat(found).noneMatch(Usurper.class::isInstance);
    }
    assertThat(warnings).hasSameSizeAs(unfit);
    for (String name : unfit) {
      assertThat(warnings).anyMatch(warning -> warning.replace('/', '.').contains(name));
    }
  }

  @Test
  void aSchemeOnTheClassPathIsListedAndRuns(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Scheme.class.getName()), Halving.class.getName());
    List<Scheme> found;
    var warnings = new ArrayList<String>();
    try (var loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      found = Schemes.load(loader, warnings::add);
    }
    assertThat(found).hasSize(Schemes.all().size() + 1).last().isInstanceOf(Halving.class);
    assertThat(warnings).isEmpty();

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
