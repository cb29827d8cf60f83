package org.geoconic.samples.programs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Figure;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.host.HostPiece;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.trim.Trim;
import org.geoconic.render.picture.Pictures;
import org.geoconic.samples.SampleMeshes;

/** A toolkit's "take this part" command: arrays and a click go in, and a solid comes out. */
public final class OneClick {
  private OneClick() {}

  /** Takes the kettlebell's handle, and writes a picture of its outline to the given file. */
  public static void main(String[] args) throws IOException {
    MeshArrays yours = MeshArrays.of(SampleMeshes.named("kettlebell"));
    var host = ArrayHost.of(yours.positions(), yours.triangles());
    var finder = PartFinder.of(host.surface());

    MeshPoint click = host.pick(new double[] {0, 0.83, 5}, new double[] {0, 0, -1}).orElseThrow();
    FoundPart part = finder.around(click);
    part.warnings().forEach(System.err::println);
    List<Curve<MeshPoint>> outline =
        part.outline().stream().map(sketch -> sketch.solve(host.surface())).toList();
    List<MeshArrays> tubes = outline.stream().map(curve -> host.tube(curve, 0.01)).toList();

    Piece piece = Trim.along(outline).cap().piece(List.of(part.inside()), List.of());
    piece.warnings().forEach(System.err::println);
    HostPiece<MeshArrays> handle = host.piece(piece.mesh());

    System.out.println("loops: " + tubes.size());
    System.out.println("solid: " + piece.solidity().isSolid());
    System.out.println("vertices: " + handle.mesh().vertexCount());
    Drawing drawing = Figure.of(outline).over(Drawing.of(host.mesh()));
    Pictures.of(drawing).withSize(640, 480).write(Path.of(args[0]));
  }
}
