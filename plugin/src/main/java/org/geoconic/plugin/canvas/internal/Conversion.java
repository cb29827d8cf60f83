package org.geoconic.plugin.canvas.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.io.internal.points.WrittenCurve;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.MeshCanvas;

/**
 * Converts a file's curves into a mesh's frame and unit. Many programs state a unit by default, and
 * most meshes have none, so a change of unit is checked against the mesh.
 */
final class Conversion {
  private Conversion() {}

  static List<WrittenCurve> onto(
      Canvas<?> canvas, Path file, List<WrittenCurve> written, Consumer<String> warnings) {
    Metadata said = canvas.metadata();
    Metadata target = said.withUnit(said.unit().orElse(LengthUnit.MILLIMETER));
    List<WrittenCurve> framed = written.stream().map(curve -> curve.inFrameOf(said)).toList();
    Optional<WrittenCurve> foreign =
        framed.stream().filter(curve -> curve.factorTo(target) != 1).findFirst();
    if (foreign.isEmpty() || !(canvas instanceof MeshCanvas mesh)) {
      return framed;
    }
    var misfit =
        new Misfit(
            mesh.mesh(),
            foreign.get().words().stream().flatMap(word -> word.position().stream()).toList());
    double factor = foreign.get().factorTo(target);
    String units =
        "%s is said to be in %s, and the mesh %s"
            .formatted(
                file,
                foreign.get().metadata().unit().orElseThrow().symbol(),
                said.unit().map(unit -> "in " + unit.symbol()).orElse("has no unit"));
    boolean converts;
    if (said.unit().isPresent()) {
      converts = !misfit.fitsOnlyUnscaled(factor);
      if (!converts) {
        warnings.accept(units + "; the points fit as they are, and are not converted");
      }
    } else {
      converts = misfit.fitsOnlyScaled(factor);
      if (converts) {
        warnings.accept(units + "; the points fit only in mm, and are converted");
      } else if (misfit.fitsScaled(factor)) {
        warnings.accept(units + "; the points are not converted, though they would fit in mm too");
      }
    }
    return converts ? framed.stream().map(curve -> curve.inUnitOf(target)).toList() : framed;
  }
}
