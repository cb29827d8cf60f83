package org.geoconic.mesh.io.internal.obj;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.FormatDetails;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.text.Printer;

/** All statements of one material of an MTL file, in their order. */
record MtlDefinition(List<Statement> statements) implements FormatDetails {
  static final MtlDefinition EMPTY = new MtlDefinition(List.of());

  /**
   * One line of the file.
   *
   * @param arguments what follows the keyword, up to the name of the image if there is one
   */
  record Statement(String keyword, String arguments, Optional<Texture> image) {
    boolean is(String name) {
      return keyword.equalsIgnoreCase(name);
    }

    /** Returns the numbers that the arguments begin with, but for an option. */
    double[] numbers() {
      return Arrays.stream(arguments.replaceFirst("(?i)^-halo\\s+", "").split("[\\s#]+", 4))
          .takeWhile(word -> word.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?"))
          .mapToDouble(word -> Double.parseDouble(word.replace(',', '.')))
          .toArray();
    }
  }

  MtlDefinition {
    statements = List.copyOf(statements);
  }

  /** Returns the part of the definition that every format understands. */
  Material material(String name) {
    double grey = texture().isPresent() ? 1 : 0.8;
    double[] rgb = numbers("Kd").orElse(new double[] {grey});
    int step = rgb.length < 3 ? 0 : 1;
    return new Material(
        name, PackedColors.of(rgb[0], rgb[step], rgb[2 * step], opacity()), texture());
  }

  /** Returns the definition with a material's colour and image, where those are not its own. */
  MtlDefinition showing(Material look) {
    Material own = material(look.name());
    var changed = new ArrayList<>(statements);
    if (!own.texture().equals(look.texture())) {
      changed.removeIf(statement -> statement.is("map_Kd"));
      look.texture().ifPresent(image -> changed.add(new Statement("map_Kd", "", look.texture())));
    }
    if (statements.isEmpty() || !own.equals(look)) {
      changed.removeIf(statement -> Stream.of("Kd", "d", "Tr").anyMatch(statement::is));
      changed.add(0, colorStatement("Kd", look.color(), 0, 1, 2));
      changed.add(1, colorStatement("d", look.color(), 3));
    }
    return new MtlDefinition(changed);
  }

  @Override
  public List<String> details() {
    var keywords = new LinkedHashSet<String>();
    for (Statement statement : statements) {
      boolean plain =
          statement.is("map_Kd")
              ? statement.arguments().isEmpty() || statement.image().isEmpty()
              : Stream.of("Kd", "d", "Tr").anyMatch(statement::is)
                  && statement.numbers().length > 0;
      if (!plain) {
        String keyword = FileErrors.quote(statement.keyword());
        keywords.add("MTL's " + keyword + (statement.is("map_Kd") ? " options" : ""));
      }
    }
    return List.copyOf(keywords);
  }

  /** Old exporters write {@code Tr 1} for opaque, and nobody means a surface to be invisible. */
  private double opacity() {
    return numbers("d")
        .map(d -> d[0])
        .or(() -> numbers("Tr").map(tr -> tr[0] < 1 ? 1 - tr[0] : 1))
        .orElse(1.0);
  }

  private Optional<Texture> texture() {
    return all("map_Kd").flatMap(map -> map.image().stream()).reduce((first, last) -> last);
  }

  private Optional<double[]> numbers(String keyword) {
    return all(keyword)
        .map(Statement::numbers)
        .filter(n -> n.length > 0)
        .reduce((first, last) -> last);
  }

  private Stream<Statement> all(String keyword) {
    return statements.stream().filter(statement -> statement.is(keyword));
  }

  private static Statement colorStatement(String keyword, int color, int... channels) {
    String fractions =
        Arrays.stream(channels)
            .mapToObj(channel -> Printer.format(PackedColors.fraction(color, channel)))
            .collect(Collectors.joining(" "));
    return new Statement(keyword, fractions, Optional.empty());
  }
}
