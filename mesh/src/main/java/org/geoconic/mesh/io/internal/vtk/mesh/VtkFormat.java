package org.geoconic.mesh.io.internal.vtk.mesh;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.mesh.io.internal.vtk.LegacyWriter;
import org.geoconic.mesh.io.internal.vtk.VtkArray;
import org.geoconic.mesh.io.internal.vtk.VtkDataset;
import org.geoconic.mesh.io.internal.vtk.VtkFiles;
import org.geoconic.mesh.io.internal.vtk.VtpWriter;

/** The formats of the Visualization Toolkit. Each reads the files of all three. */
public enum VtkFormat implements MeshFormat {
  /** The legacy format. */
  VTK,
  /** Polydata in XML. */
  VTP,
  /** An unstructured grid in XML. */
  VTU;

  @Override
  public List<String> extensions() {
    return List.of(name().toLowerCase(Locale.ROOT));
  }

  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    return VtkFiles.recognizes(input.head());
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return new DatasetToMesh(VtkFiles.read(input.stream(), input::skipped), input).convert();
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    VtkDataset dataset = new MeshToDataset(mesh, output).convert(this == VTK);
    boolean text = output.options().encoding() == WriteOptions.Encoding.TEXT;
    switch (this) {
      case VTK -> LegacyWriter.write(dataset, text, output.stream());
      case VTP -> VtpWriter.write(dataset, text, output.stream());
      case VTU -> VtpWriter.writeGrid(dataset, text, output.stream());
    }
    if (this == VTK && text && !isFinite(dataset)) {
      output.warn("VTK 9.1 cannot read NaN or infinity from legacy text; write binary or VTP");
    }
  }

  private static boolean isFinite(VtkDataset dataset) {
    return Stream.of(dataset.pointArrays(), dataset.cellArrays(), dataset.fieldArrays())
        .flatMap(List::stream)
        .allMatch(VtkArray::isFinite);
  }
}
