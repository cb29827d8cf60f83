package org.geoconic.mesh.io.internal.off;

import java.io.IOException;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads one OFF file, whose keyword is {@code [ST][C][N][4][n]OFF} or is left out. */
final class OffReader {
  private final MeshInput input;
  private final TextScanner text;
  private final Polygons polygons = new Polygons();
  private final double[] extras = new double[6];
  private boolean hasUvs;
  private boolean hasNormals;
  private boolean homogeneous;
  private int dimension = 3;

  OffReader(MeshInput input) throws IOException {
    this.input = input;
    this.text = new TextScanner(input.stream());
  }

  Polygons read() throws IOException {
    readKeyword();
    text.seekWord();
    int vertexCount = text.count("vertices");
    text.seekWord();
    int faceCount = text.count("faces");
    polygons.expectClaimed(vertexCount, faceCount, input);
    text.nextLine();
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      seek(vertex, vertexCount, "vertices");
      readVertex(vertex);
    }
    for (int face = 0; face < faceCount; face++) {
      seek(face, faceCount, "faces");
      readFace(vertexCount);
    }
    if (text.seekWord() && text.atInteger() && text.number() >= 3 && readExtras() >= 3) {
      throw text.error("there are more faces than the " + faceCount + " that the header gives");
    }
    return polygons;
  }

  private void readKeyword() throws IOException {
    text.seekWord();
    boolean hasDimension = false;
    if (text.acceptPrefix("4off")) {
      homogeneous = true;
    } else if (text.acceptPrefix("4noff")) {
      homogeneous = true;
      hasDimension = true;
    } else if (!text.atInteger()) {
      hasUvs = text.acceptPrefix("st");
      text.acceptPrefix("c");
      hasNormals = text.acceptByte('N');
      homogeneous = text.acceptByte('4');
      hasDimension = text.acceptByte('n');
      if (!text.acceptPrefix("off")) {
        throw text.expected("the keyword OFF");
      }
    }
    if (text.accept("binary")) {
      throw text.error("binary OFF is not supported; save the mesh as text OFF or as PLY");
    }
    if (hasDimension) {
      text.seekWord();
      dimension = text.count("dimensions");
      if (dimension != 2 && dimension != 3) {
        throw text.error("the mesh has " + dimension + " dimensions, not 2 or 3");
      }
    }
  }

  private void seek(int index, int count, String things) throws IOException {
    if (!text.seekWord()) {
      throw text.error(
          "the file is truncated: it ends after %s of %s %s".formatted(index, count, things));
    }
  }

  private void readVertex(int vertex) throws IOException {
    double x = text.coordinate();
    double y = text.coordinate();
    double z = dimension == 3 ? text.coordinate() : 0;
    double w = homogeneous ? text.coordinate() : 1;
    if (w == 0) {
      throw text.error("the vertex lies at infinity");
    }
    polygons.addVertex(x / w, y / w, z / w);
    if (hasNormals) {
      polygons.addNormal(text.number(), text.number(), text.number());
    }
    int count = readExtras();
    if (hasUvs) {
      if (count < 2) {
        throw text.expected("texture coordinates");
      }
      count -= 2;
      polygons.addUv(extras[count], extras[count + 1]);
    }
    if (count >= 3) {
      polygons.colorVertex(vertex, color(count));
    }
    noteUnread(count, "numbers after a vertex that are no colour");
    text.nextLine();
  }

  private void readFace(int vertexCount) throws IOException {
    long size = text.integer("the number of corners");
    if (size < 0) {
      throw text.error("a face cannot have " + size + " corners");
    }
    for (long i = 0; i < size; i++) {
      long number = text.integer("a vertex number");
      if (number < 0 || number >= vertexCount) {
        throw text.error(
            "vertex %s is out of range: the file has %s, counted from 0"
                .formatted(number, vertexCount));
      }
      int vertex = (int) number;
      polygons.addCorner(vertex, hasUvs ? vertex : -1, hasNormals ? vertex : -1);
    }
    int count = readExtras();
    if (count >= 3) {
      polygons.colorFace(color(count));
    }
    noteUnread(count, "numbers after a face that are no colour");
    polygons.endFace();
    text.nextLine();
  }

  private void noteUnread(int count, String what) {
    if (count != 0 && count != 3 && count != 4) {
      input.skipped(what);
    }
  }

  private int readExtras() throws IOException {
    int count = 0;
    while (count < extras.length && text.hasWord()) {
      extras[count++] = text.number();
    }
    return count;
  }

  /** Channels run to 1 or to 255, and only their size tells which. */
  private int color(int channels) {
    double alpha = channels > 3 ? extras[3] : 0;
    double largest = Math.max(Math.max(extras[0], extras[1]), Math.max(extras[2], alpha));
    double full = largest >= 2 ? 255 : 1;
    return PackedColors.of(
        extras[0] / full, extras[1] / full, extras[2] / full, channels > 3 ? alpha / full : 1);
  }
}
