package org.geoconic.mesh.io.internal.obj;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.SideFiles;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;
import org.jspecify.annotations.Nullable;

/** The MTL files of an OBJ model. A missing or broken one costs the looks, never the shape. */
final class MaterialLibrary {
  /** One option of a map statement: a word and a value, and up to two more numbers. */
  private static final String MAP_OPTION =
      "^-(?:(?:o|s|t|mm)(?:\\s+[-+]?[\\d.]+(?:[eE][-+]?\\d+)?(?=\\s)){1,3}|[a-z]+\\s+\\S+)\\s+";

  private final MeshInput input;
  private final Collection<String> wanted;
  private final TextureLoader images;
  private final Map<String, Definition> definitions = new HashMap<>();

  private static final class Definition {
    double @Nullable [] diffuse;
    double opacity = 1;
    Optional<Texture> texture = Optional.empty();

    Material named(String name) {
      double grey = texture.isPresent() ? 1 : 0.8;
      double[] rgb = diffuse == null ? new double[] {grey, grey, grey} : diffuse;
      return new Material(name, PackedColors.of(rgb[0], rgb[1], rgb[2], opacity), texture);
    }
  }

  private MaterialLibrary(MeshInput input, Collection<String> wanted) {
    this.input = input;
    this.wanted = wanted;
    this.images = new TextureLoader(input);
  }

  /** Returns a material for each name, from the arguments of the {@code mtllib} statements. */
  static List<Material> load(
      MeshInput input, Collection<String> statements, Collection<String> names) throws IOException {
    if (names.isEmpty()) {
      return List.of();
    }
    var library = new MaterialLibrary(input, names);
    for (String statement : statements) {
      // The specification has a list of names here, but exporters write one name with spaces.
      if (!library.readFile(statement)) {
        for (String name : statement.split("(?i)(?<=\\.mtl)\\s+", -1)) {
          if (name.equals(statement) || !library.readFile(name)) {
            input.warn(
                "the material library " + FileErrors.quote(name) + " is not beside the model");
          }
        }
      }
    }
    return names.stream()
        .map(name -> library.definitions.getOrDefault(name, new Definition()).named(name))
        .toList();
  }

  /** Writes materials, under the given names, with their images. Returns the library's name. */
  static String write(Map<Material, String> materials, MeshOutput output) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var imageNames = new IdentityHashMap<Texture, String>();
    try (var out = new Printer(bytes)) {
      for (var entry : materials.entrySet()) {
        int color = entry.getKey().color();
        out.word("newmtl").line(entry.getValue()).word("Kd");
        for (int channel = 0; channel < 3; channel++) {
          out.number(PackedColors.fraction(color, channel));
        }
        out.endLine().word("d").number(PackedColors.fraction(color, 3)).endLine();
        Texture texture = entry.getKey().texture().orElse(null);
        if (texture != null) {
          String name = imageNames.get(texture);
          if (name == null) {
            name = output.sideFile(TextureLoader.fileName(texture), texture.encoded());
            imageNames.put(texture, name);
          }
          out.word("map_Kd").line(name);
        }
      }
    }
    return output.sideFile(FileNames.stem(output.file()) + ".mtl", bytes.toByteArray());
  }

  /** Tells whether the file is there. */
  private boolean readFile(String name) {
    try {
      Optional<byte[]> file = input.sideFile(name);
      if (file.isEmpty()) {
        return false;
      }
      int folderEnd =
          SideFiles.isRelative(name) ? name.length() - FileNames.lastPart(name).length() : 0;
      read(TextScanner.of(file.get()), name.substring(0, folderEnd));
    } catch (IOException e) {
      input.warn("skipped the rest of " + FileErrors.quote(name) + ": " + FileErrors.reason(e));
    }
    return true;
  }

  private void read(TextScanner text, String folder) throws IOException {
    var current = new Definition();
    boolean used = false;
    for (; text.seekWord(); text.nextLine()) {
      if (text.accept("newmtl")) {
        String name = text.rest();
        current = new Definition();
        used = wanted.contains(name) && definitions.putIfAbsent(name, current) == null;
      } else if (text.accept("kd") && !text.accept("spectral") && !text.accept("xyz")) {
        double red = text.number();
        boolean grey = !text.hasWord();
        current.diffuse =
            new double[] {red, grey ? red : text.number(), grey ? red : text.number()};
      } else if (text.accept("d")) {
        text.accept("-halo");
        current.opacity = text.number();
      } else if (used && text.accept("map_kd")) {
        current.texture = images.load(folder, withoutOptions(text.rest()));
      }
    }
  }

  private static String withoutOptions(String arguments) {
    String rest = arguments;
    for (String before = ""; !rest.equals(before); rest = rest.replaceFirst(MAP_OPTION, "")) {
      before = rest;
    }
    return rest.replace("\"", "");
  }
}
