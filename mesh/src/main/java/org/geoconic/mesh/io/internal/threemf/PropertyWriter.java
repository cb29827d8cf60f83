package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.DistinctPoints;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.xml.XmlText;

/**
 * Gathers and writes the properties of all objects. A triangle has one kind: its texture if it has
 * one, or else its colours if they differ from its material's, or else its material.
 */
final class PropertyWriter {
  private static final int BASES_ID = 1;
  private static final int COLORS_ID = 2;

  /** Each texture takes two ids: for its image, and for its coordinates. */
  private static final int FIRST_TEXTURE_ID = 3;

  /** Once one triangle of an object has a property, all have. */
  private static final Material PLAIN =
      new Material("default", PackedColors.UNKNOWN, Optional.empty());

  /** The coordinates on one image. */
  private record Sheet(
      int id, String path, TextureSampling sampling, DistinctPoints numbers, DoubleList uvs) {}

  private final MeshOutput output;
  private final Map<Material, Integer> bases = new LinkedHashMap<>();
  private final DistinctPoints colorNumbers = new DistinctPoints(0);
  private final IntList colors = new IntList();
  private final Map<Map.Entry<Texture, TextureSampling>, Sheet> sheets = new LinkedHashMap<>();
  private final Map<Texture, Optional<String>> imagePaths = new LinkedHashMap<>();
  private final Set<String> takenPaths = new HashSet<>();

  PropertyWriter(MeshOutput output) {
    this.output = output;
  }

  /** Returns for each of an object's triangles a group's id and three indices, or no numbers. */
  int[] gather(TriangleMesh mesh, MeshObject object) {
    Attributes attributes = mesh.attributes();
    boolean any = attributes.hasFaceColors() || attributes.hasVertexColors();
    for (int i = 0; i < object.faces.size() && !any; i++) {
      any = attributes.materialIndex(object.faces.get(i)) >= 0;
    }
    int[] properties = new int[any ? 4 * object.faces.size() : 0];
    for (int at = 0; at < properties.length; at += 4) {
      gather(mesh, object.faces.get(at / 4), properties, at);
    }
    return properties;
  }

  boolean usesExtension() {
    return !colors.isEmpty() || !sheets.isEmpty();
  }

  int firstFreeId() {
    return FIRST_TEXTURE_ID + 2 * sheets.size();
  }

  /** Returns the images by their paths in the package. */
  Map<String, Texture> images() {
    var images = new LinkedHashMap<String, Texture>();
    imagePaths.forEach((texture, path) -> path.ifPresent(present -> images.put(present, texture)));
    return images;
  }

  void write(Printer out) throws IOException {
    if (!bases.isEmpty()) {
      out.line("<basematerials id=\"" + BASES_ID + "\">");
      for (Material base : bases.keySet()) {
        out.line(
            "<base name=\"%s\" displaycolor=\"%s\"/>"
                .formatted(XmlText.escape(base.name()), hex(base.color())));
      }
      out.line("</basematerials>");
    }
    if (!colors.isEmpty()) {
      out.line("<m:colorgroup id=\"" + COLORS_ID + "\">");
      for (int i = 0; i < colors.size(); i++) {
        out.line("<m:color color=\"" + hex(colors.get(i)) + "\"/>");
      }
      out.line("</m:colorgroup>");
    }
    for (Sheet sheet : sheets.values()) {
      write(sheet, out);
    }
  }

  private static void write(Sheet sheet, Printer out) throws IOException {
    out.word("<m:texture2d id=\"" + sheet.id() + "\" path=\"/" + sheet.path() + "\"");
    for (Map.Entry<String, String> setting :
        new TreeMap<>(sheet.sampling().attributes()).entrySet()) {
      out.word(setting.getKey() + "=\"" + XmlText.escape(setting.getValue()) + "\"");
    }
    out.line("contenttype=\"image/" + (sheet.path().endsWith(".png") ? "png" : "jpeg") + "\"/>");
    out.line("<m:texture2dgroup id=\"" + (sheet.id() + 1) + "\" texid=\"" + sheet.id() + "\">");
    for (int i = 0; i < sheet.uvs().size(); i += 2) {
      out.line(
          "<m:tex2coord u=\""
              + Printer.format(sheet.uvs().get(i))
              + "\" v=\""
              + Printer.format(sheet.uvs().get(i + 1))
              + "\"/>");
    }
    out.line("</m:texture2dgroup>");
  }

  private void gather(TriangleMesh mesh, int face, int[] properties, int at) {
    Attributes attributes = mesh.attributes();
    Material material = attributes.material(face).orElse(PLAIN);
    int[] shown = cornerColors(mesh, face, material.color());
    boolean colored = shown[0] != material.color() || shown[1] != shown[0] || shown[2] != shown[0];
    Sheet sheet = sheet(attributes, face).orElse(null);
    if (sheet != null) {
      leftOutIf(colored, "the colours of textured triangles");
      leftOutIf(material.color() != PackedColors.WHITE, "the colours of textured materials");
      properties[at] = sheet.id() + 1;
      for (int k = 0; k < 3; k++) {
        properties[at + 1 + k] = number(attributes.uv(face, k), sheet);
      }
    } else if (colored
        || (attributes.materialIndex(face) < 0
            && (attributes.hasFaceColors() || attributes.hasVertexColors()))) {
      leftOutIf(attributes.materialIndex(face) >= 0, "the materials of coloured triangles");
      properties[at] = COLORS_ID;
      for (int k = 0; k < 3; k++) {
        properties[at + 1 + k] = number(shown[k]);
      }
    } else {
      var base = new Material(material.name(), material.color(), Optional.empty());
      properties[at] = BASES_ID;
      Arrays.fill(properties, at + 1, at + 4, bases.computeIfAbsent(base, absent -> bases.size()));
    }
  }

  private int[] cornerColors(TriangleMesh mesh, int face, int otherwise) {
    Attributes attributes = mesh.attributes();
    leftOutIf(attributes.hasFaceColors() && attributes.hasVertexColors(), "vertex colours");
    int[] shown = new int[3];
    for (int k = 0; k < 3; k++) {
      if (attributes.hasFaceColors()) {
        shown[k] = attributes.faceColor(face);
      } else {
        shown[k] =
            attributes.hasVertexColors() ? attributes.vertexColor(mesh.corner(face, k)) : otherwise;
      }
    }
    return shown;
  }

  private Optional<Sheet> sheet(Attributes attributes, int face) {
    Texture texture = attributes.material(face).flatMap(Material::texture).orElse(null);
    if (texture == null) {
      return Optional.empty();
    }
    Optional<String> path =
        attributes.hasUvs() ? imagePaths.computeIfAbsent(texture, this::newPath) : Optional.empty();
    leftOutIf(
        path.isEmpty(), attributes.hasUvs() ? "textures that are not PNG or JPEG" : "textures");
    TextureSampling sampling =
        attributes
            .materialData()
            .get(attributes.materialIndex(face))
            .get(TextureSampling.class)
            .orElse(new TextureSampling(Map.of()));
    return path.map(
        image ->
            sheets.computeIfAbsent(
                Map.entry(texture, sampling),
                absent ->
                    new Sheet(
                        firstFreeId(), image, sampling, new DistinctPoints(0), new DoubleList())));
  }

  /** Returns nothing for an image of a kind that the format does not allow. */
  private Optional<String> newPath(Texture texture) {
    String stem = "3D/Textures/" + FileNames.stem(FileNames.plain(texture.name()));
    return TextureLoader.kind(texture.encoded())
        .map(
            kind -> {
              String extension = kind.equals("png") ? ".png" : ".jpg";
              String path = stem + extension;
              for (int n = takenPaths.size() + 1;
                  !takenPaths.add(path.toLowerCase(Locale.ROOT));
                  n++) {
                path = stem + "-" + n + extension;
              }
              return path;
            });
  }

  private static int number(Vector2D given, Sheet sheet) {
    Vector2D uv = given.isFinite() ? given : Vector2D.ZERO;
    int number = sheet.numbers().number(uv.getX(), uv.getY(), 0);
    if (2 * number == sheet.uvs().size()) {
      sheet.uvs().add(uv.getX());
      sheet.uvs().add(uv.getY());
    }
    return number;
  }

  private int number(int color) {
    int number = colorNumbers.number(color, 0, 0);
    if (number == colors.size()) {
      colors.add(color);
    }
    return number;
  }

  private void leftOutIf(boolean lost, String what) {
    if (lost) {
      output.leftOut(what);
    }
  }

  private static String hex(int color) {
    String rgba = HexFormat.of().withUpperCase().toHexDigits(Integer.rotateLeft(color, 8));
    return "#" + (rgba.endsWith("FF") ? rgba.substring(0, 6) : rgba);
  }
}
