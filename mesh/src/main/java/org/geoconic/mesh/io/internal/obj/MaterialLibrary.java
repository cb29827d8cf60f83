package org.geoconic.mesh.io.internal.obj;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.SideFiles;
import org.geoconic.mesh.io.internal.obj.MtlDefinition.Statement;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** The MTL files of an OBJ model. A missing or broken one costs the looks, never the shape. */
final class MaterialLibrary {
  /** One option of a map statement: a word and a value, and up to two more numbers. */
  private static final Pattern MAP_OPTION =
      Pattern.compile(
          "-(?:(?:o|s|t|mm)(?:\\s+[-+]?[\\d.]+(?:[eE][-+]?\\d+)?(?=\\s)){1,3}|[a-zA-Z]+\\s+\\S+)\\s+");

  private static final Pattern MAP = Pattern.compile("(?i)map_\\w+|bump|disp|decal|refl|norm");

  private final MeshInput input;
  private final Collection<String> wanted;
  private final TextureLoader images;
  private final Map<String, List<Statement>> definitions = new HashMap<>();
  private boolean foundAny;

  private MaterialLibrary(MeshInput input, Collection<String> wanted) {
    this.input = input;
    this.wanted = wanted;
    this.images = new TextureLoader(input);
  }

  /** Returns the definition for each name, from the arguments of the {@code mtllib} statements. */
  static List<MtlDefinition> load(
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
    if (library.foundAny) {
      names.stream()
          .filter(name -> !library.definitions.containsKey(name))
          .findFirst()
          .ifPresent(name -> input.warn("no material library defines " + FileErrors.quote(name)));
    }
    return names.stream()
        .map(name -> new MtlDefinition(library.definitions.getOrDefault(name, List.of())))
        .toList();
  }

  /** Writes definitions, by name, with their images. Returns the library's name. */
  static String write(Map<String, MtlDefinition> materials, MeshOutput output) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var imageNames = new IdentityHashMap<Texture, String>();
    try (var out = new Printer(bytes)) {
      for (var entry : materials.entrySet()) {
        out.word("newmtl").line(entry.getKey());
        for (Statement statement : entry.getValue().statements()) {
          Texture image = statement.image().orElse(null);
          if (image != null && !imageNames.containsKey(image)) {
            imageNames.put(image, output.sideFile(TextureLoader.fileName(image), image.encoded()));
          }
          out.word((statement.keyword() + " " + statement.arguments()).strip());
          if (image != null) {
            out.word(imageNames.getOrDefault(image, ""));
          }
          out.endLine();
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
      foundAny = true;
      int folderEnd =
          SideFiles.isRelative(name) ? name.length() - FileNames.lastPart(name).length() : 0;
      read(TextScanner.of(file.get()), name.substring(0, folderEnd));
    } catch (IOException e) {
      input.warn("skipped the rest of " + FileErrors.quote(name) + ": " + FileErrors.reason(e));
    }
    return true;
  }

  private void read(TextScanner text, String folder) throws IOException {
    List<Statement> current = null;
    for (; text.seekWord(); text.nextLine()) {
      if (text.accept("newmtl")) {
        String name = text.rest();
        current =
            wanted.contains(name) && !definitions.containsKey(name) ? new ArrayList<>() : null;
        if (current != null) {
          definitions.put(name, current);
        }
      } else if (current != null) {
        current.add(
            statement(FileErrors.oneLine(text.word()), FileErrors.oneLine(text.rest()), folder));
      }
    }
  }

  /** A map whose image is missing keeps its reference, for whoever has the image. */
  private Statement statement(String keyword, String arguments, String folder) {
    var plain = new Statement(keyword, arguments, Optional.empty());
    if (!MAP.matcher(keyword).matches()) {
      if (arguments.matches("(?i)spectral\\s.*")) {
        input.skipped("the files of spectral colours");
      } else if (Stream.of("Kd", "d", "Tr").anyMatch(plain::is)
          && plain.numbers().length == 0
          && !arguments.matches("(?i)xyz\\s.*")) {
        input.warn(
            "the material's " + FileErrors.quote(keyword + " " + arguments) + " is no number");
      }
      return plain;
    }
    int nameStart = 0;
    Matcher option = MAP_OPTION.matcher(arguments);
    while (option.region(nameStart, arguments.length()).lookingAt()) {
      nameStart = option.end();
    }
    String reference = arguments.substring(nameStart).replace("\"", "");
    // map_aat is a switch, and some exporters write a map's keyword with nothing after it.
    Optional<Texture> image =
        reference.isEmpty() || plain.is("map_aat")
            ? Optional.empty()
            : images.load(folder, reference);
    return image.isEmpty()
        ? plain
        : new Statement(keyword, arguments.substring(0, nameStart).strip(), image);
  }
}
