package org.geoconic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.geoconic.plugin.scheme.Schemes;
import org.geoconic.samples.SampleMeshes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the product to the signatures recorded in {@code api/}. Run it with {@code -Dapi.record} to
 * record additions; a line that has gone, or a new duty for implementers, always fails.
 */
class ApiBaselineTest {
  private static final Path ROOT = Path.of("..");

  @ParameterizedTest
  @ValueSource(strings = {"mesh", "geodesic", "plugin", "render", "samples"})
  void exportedTypesKeepTheirSignatures(String module) throws IOException {
    check(module, signatures(ROOT.resolve(module).resolve("target/classes")));
  }

  @Test
  void commandsFlagsSchemesAndSamplesKeepTheirNames() throws IOException {
    Set<String> names = new TreeSet<>();
    for (var command : Geoconic.parser().getSubcommands().values()) {
      for (var option : command.getCommandSpec().options()) {
        Stream.of(option.names()).forEach(n -> names.add(command.getCommandName() + " " + n));
      }
    }
    for (var scheme : Schemes.all()) {
      names.add("scheme " + scheme.name());
      scheme.parameters().forEach(p -> names.add("scheme " + scheme.name() + " " + p.name()));
    }
    SampleMeshes.names().forEach(name -> names.add("sample:" + name));
    check("cli", names);
  }

  @Test
  void aRemovalOrANewAbstractMethodIsABreakAndOtherAdditionsAreNot() {
    var released = List.of("a.B: public interface B", "a.B: public abstract void f()");
    var now =
        List.of(
            "a.B: public interface B",
            "a.B: public abstract void g()",
            "a.B: public default void h()",
            "a.C: public abstract void i()");
    assertThat(breaks(released, now))
        .containsExactly("a.B: public abstract void f()", "a.B: public abstract void g()");
  }

  private static void check(String name, Set<String> now) throws IOException {
    Path baseline = ROOT.resolve("api/" + name + ".txt");
    List<String> released = Files.readAllLines(baseline);
    assertThat(breaks(released, now)).as("changes that break released programs").isEmpty();
    if (System.getProperty("api.record") != null) {
      Files.writeString(baseline, String.join("\n", now) + "\n");
    }
    Set<String> added = new TreeSet<>(now);
    Files.readAllLines(baseline).forEach(added::remove);
    assertThat(added).as("additions to keep for good; record them with -Dapi.record").isEmpty();
  }

  private static List<String> breaks(List<String> released, Collection<String> now) {
    List<String> types = released.stream().map(ApiBaselineTest::owner).distinct().toList();
    return Stream.concat(
            released.stream().filter(line -> !now.contains(line)),
            now.stream()
                .filter(line -> line.contains(" abstract ") && !released.contains(line))
                .filter(line -> types.contains(owner(line))))
        .toList();
  }

  private static String owner(String line) {
    return line.split(": ", 2)[0];
  }

  /** Lists each public type and member as "type: declaration", with package names dropped. */
  private static Set<String> signatures(Path classes) throws IOException {
    var arguments = new ArrayList<>(List.of("-protected"));
    try (var descriptor = Files.newInputStream(classes.resolve("module-info.class"))) {
      for (var export : ModuleDescriptor.read(descriptor).exports()) {
        Path folder = classes.resolve(export.source().replace('.', '/'));
        try (var files = Files.newDirectoryStream(folder, export.isQualified() ? "" : "*.class")) {
          files.forEach(file -> arguments.add(file.toString()));
        }
      }
    }
    var listing = new StringWriter();
    var out = new PrintWriter(listing);
    ToolProvider javap = ToolProvider.findFirst("javap").orElseThrow();
    assertThat(javap.run(out, out, arguments.toArray(String[]::new))).isZero();

    Set<String> signatures = new TreeSet<>();
    Set<String> hidden = new TreeSet<>();
    String type = "";
    for (String line : listing.toString().lines().toList()) {
      if (line.endsWith("{")) {
        type = line.replaceFirst(".*?(?:class|interface) ([\\w.$-]+).*", "$1");
        if (!line.startsWith("public")) {
          hidden.add(type);
        }
      }
      if (line.endsWith("{") || line.endsWith(";")) {
        signatures.add(
            type + ": " + line.replaceAll("\\b[a-z][a-z0-9]*\\.(?!\\.)|[{;]", "").strip());
      }
    }
    signatures.removeIf(
        line -> hidden.contains(owner(line)) || hidden.contains(owner(line).split("\\$", 2)[0]));
    return signatures;
  }
}
