package org.geoconic.plugin.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.points.WrittenLabels;
import org.geoconic.mesh.io.internal.points.read.LabelFiles;
import org.geoconic.plugin.find.internal.border.Paintwork;
import org.geoconic.plugin.trim.RegionLabel;

/**
 * A number for each triangle or each vertex of a mesh, and what the numbers stand for. Where the
 * faces of a number, and no others, have one group, material or colour, it has that name or colour.
 * Immutable.
 */
public final class Labelling {
  /** What a model can be painted with. */
  public enum Paint {
    /** Numbered as the mesh lists them; a face in none has -1. */
    GROUPS,
    /** Numbered as the mesh lists them; a face with none has -1. */
    MATERIALS,
    /** Those of the faces or else the vertices, numbered as they first appear. */
    COLORS
  }

  /** More colours than this are a photograph, and no painting. */
  private static final int MOST_COLORS = 1000;

  private final Domain domain;
  private final int[] numbers;
  private final Map<Integer, RegionLabel> legend;

  private Labelling(Domain domain, int[] numbers, Map<Integer, RegionLabel> legend) {
    this.domain = domain;
    this.numbers = numbers;
    this.legend = Map.copyOf(legend);
  }

  /**
   * Takes a channel of labels, or of reals that are whole. It need not be one of the mesh's own.
   *
   * @throws IllegalArgumentException unless it has one whole number of 32 bits for each element
   */
  public static Labelling of(TriangleMesh mesh, Channel channel) {
    if (channel.components() != 1) {
      throw new IllegalArgumentException(
          "the channel '%s' has %s components, and labels have one"
              .formatted(channel.name(), channel.components()));
    }
    requireCount(mesh, channel.domain(), channel.size());
    return of(mesh, channel.domain(), element -> whole(channel, element));
  }

  /**
   * Takes each group, material or colour of a painted model as a label.
   *
   * @throws IllegalArgumentException if the mesh has no such paint, or over 1,000 colours
   */
  public static Labelling of(TriangleMesh mesh, Paint paint) {
    Attributes looks = mesh.attributes();
    if (!has(looks, paint)) {
      throw new IllegalArgumentException("the mesh has no " + word(paint));
    }
    return switch (paint) {
      case GROUPS -> of(mesh, Domain.FACE, looks::groupIndex);
      case MATERIALS ->
          of(mesh, Domain.FACE, looks::materialIndex)
              .withLegend(
                  IntStream.range(0, looks.materials().size())
                      .mapToObj(i -> RegionLabel.of(i).withName(looks.materials().get(i).name()))
                      .toList());
      case COLORS ->
          looks.hasFaceColors()
              ? ofColors(mesh, Domain.FACE, looks::faceColor)
              : ofColors(mesh, Domain.VERTEX, looks::vertexColor);
    };
  }

  /**
   * Reads a label for each face or each vertex of the mesh's own file: one a line, a column of a
   * table, or a JSON list. Their count tells which; if it fits both, a header does, or they are
   * faces'.
   *
   * @throws IOException naming the file, the place and the cause
   */
  public static Labelling read(TriangleMesh mesh, Path file) throws IOException {
    WrittenLabels written = LabelFiles.labels(file);
    List<Integer> given = written.numbers();
    int faces = mesh.attributes().sourceFaceCount();
    boolean fitsVertices = given.size() == mesh.vertexCount();
    Labelling labelling;
    if (given.size() == faces
        && !(fitsVertices && written.domain().equals(Optional.of(Domain.VERTEX)))) {
      labelling = of(mesh, Domain.FACE, face -> given.get(mesh.attributes().sourceFace(face)));
    } else if (fitsVertices) {
      labelling = of(mesh, Domain.VERTEX, given::get);
    } else {
      throw new IOException(
          "%s: it has %s labels, but the mesh has %s faces and %s vertices"
              .formatted(file, given.size(), faces, mesh.vertexCount()));
    }
    return labelling.withLegend(
        written.names().entrySet().stream()
            .map(name -> RegionLabel.of(name.getKey()).withName(name.getValue()))
            .toList());
  }

  /**
   * Takes what a user typed: a channel's name, {@code groups}, {@code materials} or {@code colors}
   * if the mesh has that, or else a file. A channel on faces goes before one on vertices.
   *
   * @throws IOException if it is none of these, with a list of what the mesh has, or as {@link
   *     #read}
   */
  public static Labelling parse(TriangleMesh mesh, String word) throws IOException {
    Optional<Channel> channel =
        mesh.channel(Domain.FACE, word).or(() -> mesh.channel(Domain.VERTEX, word));
    if (channel.isPresent()) {
      return of(mesh, channel.get());
    }
    List<String> known =
        new ArrayList<>(mesh.channels().stream().map(Channel::name).distinct().toList());
    for (Paint paint : Stream.of(Paint.values()).filter(p -> has(mesh.attributes(), p)).toList()) {
      if (word(paint).equals(word.replace("colours", "colors"))) {
        return of(mesh, paint);
      }
      known.add(word(paint));
    }
    if (!Files.exists(Path.of(word))) {
      throw new IOException(
          "%s is no file, and no channel of the mesh, which has %s"
              .formatted(word, known.isEmpty() ? "none" : String.join(", ", known)));
    }
    return read(mesh, Path.of(word));
  }

  /** Returns the same numbers, with these names and colours in place of any that they had. */
  public Labelling withLegend(List<RegionLabel> labels) {
    Map<Integer, RegionLabel> all = new HashMap<>(legend);
    labels.forEach(label -> all.put(label.number(), label.orElse(label(label.number()))));
    return new Labelling(domain, numbers, all);
  }

  /** Tells whether the numbers are on triangles or on vertices. */
  public Domain domain() {
    return domain;
  }

  /** Returns the number of a triangle or a vertex. */
  public int number(int element) {
    return numbers[element];
  }

  /** Returns a number with its name and colour, if it has them. */
  public RegionLabel label(int number) {
    return legend.getOrDefault(number, RegionLabel.of(number));
  }

  int[] numbersOn(TriangleMesh mesh) {
    requireCount(mesh, domain, numbers.length);
    return numbers;
  }

  private static Labelling of(TriangleMesh mesh, Domain domain, IntUnaryOperator number) {
    int[] numbers = IntStream.range(0, count(mesh, domain)).map(number).toArray();
    return new Labelling(
        domain,
        numbers,
        domain == Domain.FACE ? Paintwork.legend(mesh.attributes(), numbers) : Map.of());
  }

  private static Labelling ofColors(TriangleMesh mesh, Domain domain, IntUnaryOperator color) {
    List<Integer> colors =
        IntStream.range(0, count(mesh, domain))
            .map(color)
            .distinct()
            .limit(MOST_COLORS + 1)
            .boxed()
            .toList();
    if (colors.size() > MOST_COLORS) {
      throw new IllegalArgumentException(
          "the mesh has more than " + MOST_COLORS + " colours, which are too many to be labels");
    }
    return of(mesh, domain, element -> colors.indexOf(color.applyAsInt(element)))
        .withLegend(
            IntStream.range(0, colors.size())
                .mapToObj(i -> RegionLabel.of(i).withColor(colors.get(i)))
                .toList());
  }

  private static int whole(Channel channel, int element) {
    double value =
        channel instanceof RealChannel reals
            ? reals.value(element)
            : (double) ((LabelChannel) channel).label(element);
    if (value != (int) value) {
      throw new IllegalArgumentException(
          "the channel '%s' holds no labels: %s at %s%s is not a whole number of 32 bits"
              .formatted(
                  channel.name(), value, channel.domain() == Domain.FACE ? "f" : "v", element));
    }
    return (int) value;
  }

  private static boolean has(Attributes looks, Paint paint) {
    return switch (paint) {
      case GROUPS -> !looks.groups().isEmpty();
      case MATERIALS -> !looks.materials().isEmpty();
      case COLORS -> looks.hasFaceColors() || looks.hasVertexColors();
    };
  }

  private static String word(Paint paint) {
    return paint.name().toLowerCase(Locale.ROOT);
  }

  private static int count(TriangleMesh mesh, Domain domain) {
    return domain == Domain.FACE ? mesh.faceCount() : mesh.vertexCount();
  }

  private static void requireCount(TriangleMesh mesh, Domain domain, int count) {
    if (count != count(mesh, domain)) {
      throw new IllegalArgumentException(
          "there are labels for %s %s, but the mesh has %s"
              .formatted(
                  count, domain == Domain.FACE ? "triangles" : "vertices", count(mesh, domain)));
    }
  }
}
