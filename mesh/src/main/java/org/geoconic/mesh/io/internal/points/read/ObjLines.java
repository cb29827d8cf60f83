package org.geoconic.mesh.io.internal.points.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.internal.points.Remarks;
import org.geoconic.mesh.io.internal.points.Wireframe;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads the {@code l} lines of an OBJ file. Lines join within an object or a group. */
final class ObjLines {
  private static final Pattern VERTEX = Pattern.compile("(?m)^[ \\t]*+v[ \\t]++[-+.\\d]");
  private static final Pattern ELEMENT = Pattern.compile("(?m)^[ \\t]*+[lf][ \\t]++-?\\d++[ \\t/]");

  private record Part(String name, List<int[]> lines) {}

  private final TextScanner text;
  private final DoubleList xyz = new DoubleList();
  private final List<Part> parts = new ArrayList<>(List.of(new Part("", new ArrayList<>())));
  private final StringBuilder header = new StringBuilder();
  private long faces;
  private boolean freeForm;

  private ObjLines(TextScanner text) {
    this.text = text;
  }

  static boolean recognizes(String text, boolean byExtension) {
    return VERTEX.matcher(text).find() && (byExtension || ELEMENT.matcher(text).find());
  }

  static List<WrittenCurve> curves(byte[] content, Remarks remarks) throws IOException {
    var obj = new ObjLines(TextScanner.of(content).continuingLines());
    do {
      obj.statement();
    } while (obj.text.nextLine());
    var wireframe =
        new Wireframe(obj.xyz.toArray(), 1, HeaderTags.read(obj.header.toString()), remarks);
    for (Part part : obj.parts) {
      wireframe.addPieces(part.name(), part.lines());
    }
    if (obj.freeForm) {
      if (obj.parts.stream().allMatch(part -> part.lines().isEmpty())) {
        throw new IOException("free-form curves are not read; export them as polylines");
      }
      remarks.skip("free-form curves and surfaces");
    }
    return wireframe.curves(obj.faces);
  }

  private void statement() throws IOException {
    if (text.accept("v")) {
      for (int axis = 0; axis < 3; axis++) {
        xyz.add(text.coordinate());
      }
    } else if (text.accept("l")) {
      parts.get(parts.size() - 1).lines().add(line());
    } else if (text.accept("o") || text.accept("g")) {
      parts.add(new Part(text.rest(), new ArrayList<>()));
    } else if (text.accept("f")) {
      faces++;
    } else if (text.accept("curv") || text.accept("surf")) {
      freeForm = true;
    } else if (!text.hasWord() && xyz.size() == 0) {
      header.append(text.rest()).append('\n');
    }
  }

  private int[] line() throws IOException {
    var vertices = new IntList();
    do {
      long number = text.integer("the number of a vertex");
      long vertex = number < 0 ? xyz.size() / 3 + number : number - 1;
      if (vertex < 0 || vertex > Integer.MAX_VALUE) {
        throw text.error("there is no vertex " + number);
      }
      vertices.add((int) vertex);
      while (text.acceptByte('/')) {
        if (text.atInteger()) {
          text.integer("the number of a texture coordinate");
        }
      }
    } while (text.hasWord());
    return vertices.toArray();
  }
}
