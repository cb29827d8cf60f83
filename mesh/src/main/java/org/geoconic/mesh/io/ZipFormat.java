package org.geoconic.mesh.io;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.threemf.ThreeMfFormat;
import org.geoconic.mesh.io.internal.zip.ZipArchive;
import org.geoconic.mesh.io.internal.zip.ZipWriter;
import org.geoconic.mesh.io.internal.zip.ZippedMesh;

/** A zip archive that holds one mesh, of any other format, with its materials and images. */
final class ZipFormat implements MeshFormat {
  private static final String EXTENSION = "zip";

  @Override
  public String name() {
    return "ZIP";
  }

  @Override
  public List<String> extensions() {
    return List.of(EXTENSION);
  }

  @Override
  public boolean recognizes(MeshInput input) {
    return ZipArchive.recognizes(input.head());
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    ZipArchive archive = ZipArchive.read(input);
    return ThreeMfFormat.isPackage(archive)
        ? ThreeMfFormat.read(archive, input)
        : ZippedMesh.read(archive, memberExtensions(), ThreeMfFormat::read, input);
  }

  /** The archive {@code scan.ply.zip} holds {@code scan.ply}, and {@code scan.zip} an OBJ file. */
  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    String stem = FileNames.stem(output.file());
    String name =
        FileNames.plain(
            memberExtensions().contains(FileNames.extension(stem)) ? stem : stem + ".obj");
    try (var zip = new ZipWriter(output.stream())) {
      for (Map.Entry<String, byte[]> side :
          output.writeMember(mesh, name, zip.next(name)).entrySet()) {
        zip.store(side.getKey(), side.getValue());
      }
    }
  }

  private static List<String> memberExtensions() {
    return FormatRegistry.extensions().stream().filter(other -> !other.equals(EXTENSION)).toList();
  }
}
