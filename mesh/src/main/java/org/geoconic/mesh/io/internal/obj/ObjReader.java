package org.geoconic.mesh.io.internal.obj;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads one OBJ file. */
final class ObjReader {
  /** The statements that shape free-form curves and surfaces. */
  private static final Pattern FREE_FORM =
      Pattern.compile(
          "vp|mg|[cs]tech|cstype|deg|bmat|step|curv2?|surf|parm|trim|hole|scrv|sp|end|con");

  private static final Pattern DISPLAY =
      Pattern.compile("lod|bevel|[cd]_interp|usemap|maplib|shadow_obj|trace_obj");

  private static final Pattern KEYWORD = Pattern.compile("[A-Za-z]([A-Za-z_]\\w*)?");

  private final MeshInput input;
  private final TextScanner text;
  private final Polygons polygons = new Polygons();
  private final References vertices = new References("vertex");
  private final References uvs = new References("texture vertex");
  private final References normals = new References("normal");
  private final Set<String> libraries = new LinkedHashSet<>();
  private final Map<String, Integer> materials = new LinkedHashMap<>();
  private final double[] extras = new double[4];
  private String object = "";
  private final Set<String> objects = new HashSet<>();
  private boolean objectIsNew;
  private boolean smoothed;
  private boolean metUnknown;

  ObjReader(MeshInput input) throws IOException {
    this.input = input;
    this.text = new TextScanner(input.stream()).continuingLines();
  }

  MeshBuilder read() throws IOException {
    while (text.seekWord()) {
      if (text.accept("v")) {
        readVertex();
      } else if (text.accept("f") || text.accept("fo")) {
        readFace();
      } else if (text.accept("vt")) {
        polygons.addUv(text.number(), text.hasWord() ? text.number() : 0);
        if (text.hasWord() && text.atInteger() && !text.word().matches("[-+0.,]+([eE].*)?")) {
          input.skipped("third texture coordinates");
        }
      } else if (text.accept("vn")) {
        polygons.addNormal(text.number(), text.number(), text.number());
      } else {
        readOther(text.word());
      }
      // Word by word, since what is left may run on over further lines.
      while (text.hasWord()) {
        text.skipWord();
      }
    }
    vertices.check(polygons.vertexCount());
    uvs.checkUnlessAbsent(polygons.uvCount());
    normals.checkUnlessAbsent(polygons.normalCount());
    if (smoothed && polygons.normalCount() == 0) {
      input.skipped("smoothing groups");
    }
    if (objects.size() > 1 && !objects.stream().allMatch(polygons::hasGroup)) {
      input.skipped("the names of objects whose faces are in groups");
    }
    var definitions = MaterialLibrary.load(input, libraries, materials.keySet());
    materials.forEach(
        (name, i) ->
            polygons.addMaterial(
                definitions.get(i).material(name), FormatData.of(definitions.get(i))));
    return polygons.toBuilder(input).metadata(HeaderTags.readComments(input));
  }

  /** One more number is a weight; three or four are a colour, from 0 to 1 or to 255. */
  private void readVertex() throws IOException {
    polygons.addVertex(text.coordinate(), text.coordinate(), text.coordinate());
    int count = 0;
    while (count < extras.length && text.hasWord()) {
      extras[count++] = text.number();
    }
    if (count >= 3) {
      double full = Math.max(extras[0], Math.max(extras[1], extras[2])) >= 2 ? 255 : 1;
      double alpha = count == 3 ? 1 : extras[3] / (extras[3] >= 2 ? 255 : 1);
      polygons.colorVertex(
          polygons.vertexCount() - 1,
          PackedColors.of(extras[0] / full, extras[1] / full, extras[2] / full, alpha));
    }
    if (count == 2 || (count == 1 && extras[0] != 1) || text.hasWord()) {
      input.skipped("numbers after a vertex that are no colour");
    }
  }

  private void readFace() throws IOException {
    if (polygons.faceCount() == 0) {
      // Twice as many triangles as vertices, and a few more where the surface has handles.
      int count = polygons.vertexCount();
      polygons.expect(count, 2 * count + count / 64);
    }
    while (text.hasWord()) {
      int vertex = vertices.read(polygons.vertexCount());
      int uv = text.acceptByte('/') && text.atInteger() ? uvs.read(polygons.uvCount()) : -1;
      int normal =
          text.acceptByte('/') && text.atInteger() ? normals.read(polygons.normalCount()) : -1;
      polygons.addCorner(vertex, uv, normal);
    }
    if (objectIsNew) {
      objectIsNew = false;
      objects.add(object);
    }
    if (polygons.endFace() < 3 && text.endsAbruptly()) {
      throw text.error("the file is truncated in the middle of a face");
    }
  }

  private void readOther(String word) throws IOException {
    String keyword = word.toLowerCase(Locale.ROOT);
    switch (keyword) {
      case "o" -> {
        object = text.rest();
        objectIsNew = !object.isEmpty();
        polygons.useGroup(object);
      }
      case "g" -> {
        String name = text.rest();
        polygons.useGroup(name.isEmpty() || name.equals(ObjWriter.NO_GROUP) ? object : name);
      }
      case "usemtl" -> {
        String name = text.rest();
        boolean none = name.isEmpty() || name.equals(ObjWriter.NO_MATERIAL);
        polygons.useMaterial(none ? -1 : materials.computeIfAbsent(name, key -> materials.size()));
      }
      case "mtllib" -> libraries.add(text.rest());
      case "l" -> input.skipped("lines");
      case "p" -> input.skipped("points");
      case "s" -> smoothed |= !text.accept("off") && !text.accept("0");
      default -> skip(word, keyword);
    }
  }

  private void skip(String word, String keyword) throws IOException {
    if (FREE_FORM.matcher(keyword).matches()) {
      input.skipped("free-form curves and surfaces (export them as polygons)");
    } else if (DISPLAY.matcher(keyword).matches()) {
      input.skipped(FileErrors.quote(keyword) + " statements");
    } else if (!KEYWORD.matcher(word).matches()) {
      // A garbled line may have been a vertex, and skipping it would shift all later numbers.
      throw text.error(FileErrors.quote(word) + " is not an OBJ statement");
    } else if (!metUnknown) {
      metUnknown = true;
      input.skipped(
          "%s on line %s and any other unknown statements"
              .formatted(FileErrors.quote(word), text.line()));
    }
  }

  /** The references to one list. They may point ahead, so the highest is checked at the end. */
  private final class References {
    private final String element;
    private final String description;
    private long highest;
    private long highestLine;

    References(String element) {
      this.element = element;
      this.description = "a " + element + " number";
    }

    int read(int countSoFar) throws IOException {
      long number = text.integer(description);
      if (number == 0) {
        throw text.error(element + " 0 is out of range: OBJ counts from 1");
      }
      if (number < -countSoFar || number > 3L * Limits.ELEMENTS) {
        throw text.error(
            "%s %s is out of range: there are %s so far".formatted(element, number, countSoFar));
      }
      if (number > highest) {
        highest = number;
        highestLine = text.line();
      }
      return (int) (number < 0 ? countSoFar + number : number - 1);
    }

    void check(int count) throws IOException {
      if (highest > count) {
        throw new IOException(
            "line %s: %s %s is out of range: the file has %s"
                .formatted(highestLine, element, highest, count));
      }
    }

    /** Tools that strip a whole list often leave the references to it. */
    void checkUnlessAbsent(int count) throws IOException {
      if (count > 0) {
        check(count);
      } else if (highest > 0) {
        input.warn("line %s: the file has no %s to refer to".formatted(highestLine, element));
      }
    }
  }
}
