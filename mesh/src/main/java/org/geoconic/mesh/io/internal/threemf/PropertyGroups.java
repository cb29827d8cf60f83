package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.xml.XmlReader;
import org.jspecify.annotations.Nullable;

/** The materials, colours and texture coordinates of a model part, which triangles refer to. */
final class PropertyGroups {
  /** Loads an image of the package. */
  interface Images {
    Optional<Texture> load(String path) throws IOException;
  }

  /** A material with what only 3MF says of it. */
  record Finish(Material material, FormatData data) {}

  /** What one corner of a triangle looks like. A finish with a texture comes with u and v. */
  record Property(@Nullable Finish finish, @Nullable Integer color, double u, double v) {
    static Property of(String name, int color) {
      return new Property(
          new Finish(new Material(name, color, Optional.empty()), FormatData.NONE), null, 0, 0);
    }

    boolean isTextured() {
      return finish != null && finish.material().texture().isPresent();
    }
  }

  private record Group(int size, IntFunction<@Nullable Property> properties) {}

  private static final Pattern COLOR = Pattern.compile("#(\\p{XDigit}{6}|\\p{XDigit}{8})");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final int MOST_LAYERS = 100;

  private final Map<Integer, Group> groups = new HashMap<>();
  private final Map<Integer, Finish> textures = new HashMap<>();
  private final Images images;
  private final Consumer<String> skipped;

  PropertyGroups(Images images, Consumer<String> skipped) {
    this.images = images;
    this.skipped = skipped;
  }

  /** Returns a property, or null if there is no such one. */
  @Nullable Property get(int groupId, int index) {
    Group group = groups.get(groupId);
    return group == null || index >= group.size() ? null : group.properties().apply(index);
  }

  /** Reads and leaves the element that was just entered, if it is one of these resources. */
  boolean read(XmlReader xml) throws IOException {
    switch (xml.name()) {
      case "basematerials" -> add(xml, xml.index("id"), bases(xml));
      case "colorgroup" -> add(xml, xml.index("id"), colors(xml));
      case "texture2d" -> readTexture(xml);
      case "texture2dgroup" -> add(xml, xml.index("id"), coordinates(xml));
      case "compositematerials" -> add(xml, xml.index("id"), composites(xml));
      case "multiproperties" -> add(xml, xml.index("id"), layers(xml));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void add(XmlReader xml, int id, Group group) throws IOException {
    if (groups.put(id, group) != null) {
      throw xml.error("two groups of properties have the id " + id);
    }
  }

  private static Group bases(XmlReader xml) throws IOException {
    var bases = new ArrayList<Property>();
    while (xml.nextChild("base")) {
      boolean colored = xml.attribute("displaycolor").isPresent();
      bases.add(
          Property.of(
              xml.attribute("name").orElse(""),
              colored ? color(xml, "displaycolor") : PackedColors.UNKNOWN));
      xml.skip();
    }
    return new Group(bases.size(), bases::get);
  }

  private static Group colors(XmlReader xml) throws IOException {
    var colors = new IntList();
    while (xml.nextChild("color")) {
      colors.add(color(xml, "color"));
      xml.skip();
    }
    return new Group(colors.size(), index -> new Property(null, colors.get(index), 0, 0));
  }

  private void readTexture(XmlReader xml) throws IOException {
    String path = xml.required("path");
    var sampling = new HashMap<>(xml.attributes());
    sampling.keySet().retainAll(TextureSampling.DEFAULTS.keySet());
    sampling.entrySet().removeAll(TextureSampling.DEFAULTS.entrySet());
    var material =
        new Material(
            FileNames.stem(FileNames.lastPart(path)), PackedColors.WHITE, images.load(path));
    textures.put(
        xml.index("id"),
        new Finish(material, FormatData.of(new TextureSampling(Map.copyOf(sampling)))));
    xml.skip();
  }

  private Group coordinates(XmlReader xml) throws IOException {
    int texture = xml.index("texid");
    var uvs = new DoubleList();
    while (xml.nextChild("tex2coord")) {
      uvs.add(xml.number("u"));
      uvs.add(xml.number("v"));
      xml.skip();
    }
    return new Group(
        uvs.size() / 2,
        index ->
            textures.containsKey(texture)
                ? new Property(
                    textures.get(texture), null, uvs.get(2 * index), uvs.get(2 * index + 1))
                : null);
  }

  /** A mixture becomes a material of the mixed colour. */
  private Group composites(XmlReader xml) throws IOException {
    skipped.accept("the recipes of composite materials");
    int bases = xml.index("matid");
    double[] indices = numbers(xml, "matindices");
    var mixtures = new ArrayList<Property>();
    while (xml.nextChild("composite")) {
      double[] shares = numbers(xml, "values");
      double[] sum = new double[4];
      double total = 0;
      for (int i = 0; i < indices.length; i++) {
        Property base = get(bases, (int) indices[i]);
        // A trace of each gives equal parts where all shares are 0, as the specification asks.
        double share = 1e-12 + (i < shares.length ? shares[i] : 0);
        int color =
            base == null || base.finish() == null
                ? PackedColors.UNKNOWN
                : base.finish().material().color();
        for (int channel = 0; channel < 4; channel++) {
          sum[channel] += share * PackedColors.channel(color, channel) / 255;
        }
        total += share;
      }
      mixtures.add(
          Property.of(
              "mixture " + mixtures.size(),
              PackedColors.of(sum[0] / total, sum[1] / total, sum[2] / total, sum[3] / total)));
      xml.skip();
    }
    return new Group(mixtures.size(), mixtures::get);
  }

  /** Of several layers the top texture counts, or else the material and the colour over it. */
  private Group layers(XmlReader xml) throws IOException {
    skipped.accept("the blending of layered properties");
    double[] ids = numbers(xml, "pids");
    var stacks = new ArrayList<@Nullable Property>();
    while (xml.nextChild("multi")) {
      double[] indices = numbers(xml, "pindices");
      Property shown = null;
      for (int i = 0; i < ids.length; i++) {
        Property layer = get((int) ids[i], i < indices.length ? (int) indices[i] : 0);
        if (layer != null && (shown == null || layer.isTextured())) {
          shown = layer;
        } else if (layer != null && shown != null && !shown.isTextured()) {
          shown = new Property(shown.finish(), layer.color(), 0, 0);
        }
      }
      stacks.add(shown);
      xml.skip();
    }
    return new Group(stacks.size(), stacks::get);
  }

  private static double[] numbers(XmlReader xml, String name) throws IOException {
    String[] words = BLANKS.split(xml.required(name).strip(), MOST_LAYERS + 1);
    double[] numbers = new double[words.length];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = i < MOST_LAYERS ? xml.number(name, words[i]) : -1;
      if (numbers[i] < 0) {
        throw xml.expected("up to " + MOST_LAYERS + " numbers from 0 up", name, xml.required(name));
      }
    }
    return numbers;
  }

  private static int color(XmlReader xml, String name) throws IOException {
    String text = xml.required(name).strip();
    if (!COLOR.matcher(text).matches()) {
      throw xml.expected("#RRGGBB or #RRGGBBAA", name, text);
    }
    return Integer.rotateRight(HexFormat.fromHexDigits(text + "FF", 1, 9), 8);
  }
}
