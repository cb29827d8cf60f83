package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.NamedMesh;
import org.geoconic.mesh.io.internal.zip.ZipArchive;

/** The 3D Manufacturing Format: a zip archive of XML documents and images. */
public final class ThreeMfFormat implements MeshFormat {
  /** Tells whether an archive is a package of this format. */
  public static boolean isPackage(ZipArchive archive) throws IOException {
    return archive.find(ThreeMf.USUAL_MODEL_PATH).isPresent()
        || ModelPackage.rootPath(archive).isPresent();
  }

  /** Reads a package that has already been opened. */
  public static MeshBuilder read(ZipArchive archive, MeshInput input) throws IOException {
    return ThreeMfReader.read(archive, input);
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return read(ZipArchive.read(input), input);
  }

  @Override
  public String name() {
    return "3MF";
  }

  @Override
  public List<String> extensions() {
    return List.of("3mf");
  }

  @Override
  public boolean recognizes(MeshInput input) {
    return ZipArchive.recognizes(input.head());
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    write(List.of(new NamedMesh("", mesh)), output);
  }

  /** Writes each mesh as an object; one without a name, as an object for each separate group. */
  public void write(List<NamedMesh> meshes, MeshOutput output) throws IOException {
    new ThreeMfWriter(meshes, output).write();
  }
}
