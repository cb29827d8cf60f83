package org.geoconic.cli.output;

import static org.geoconic.cli.output.Terminal.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.trim.Part;
import org.geoconic.plugin.trim.Region;
import org.geoconic.plugin.trim.Segmentation;

/**
 * Builds the parts of a segmentation one at a time, and keeps what there is to say of each. A
 * region's volume is that of the part that it belongs to.
 */
public final class PartReport {
  private final List<Region> regions;
  private final List<Part> parts;
  private final boolean makesSolids;
  private final Consumer<String> warnings;
  private final Map<Region, Part> partOf = new HashMap<>();
  private final Map<Part, Optional<Solidity>> verdicts = new HashMap<>();

  public PartReport(Segmentation segmentation, Finishing finishing, Consumer<String> warnings) {
    this.regions = segmentation.regions();
    this.parts = segmentation.parts(finishing);
    this.makesSolids = finishing.makesSolid();
    this.warnings = warnings;
    parts.forEach(part -> part.regions().forEach(region -> partOf.put(region, part)));
  }

  public List<Part> parts() {
    return parts;
  }

  /** Builds a part's mesh, and passes its warnings on. */
  public TriangleMesh build(Part part) {
    Piece piece = part.piece();
    piece.warnings().forEach(warning -> warnings.accept(part.name() + ": " + warning));
    verdicts.put(part, Measures.of(piece).solidity());
    return piece.mesh();
  }

  public JsonObject json(RegionFiles files) {
    Map<Part, Path> fileOf = files.filesOf(parts);
    return new JsonObject().with("regions", regions.stream().map(r -> json(r, fileOf)).toList());
  }

  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("region", "name", "area", "triangles", "border", "volume", "solid"));
    for (Region region : regions) {
      Optional<Solidity> verdict = verdict(part(region));
      rows.add(
          List.of(
              String.valueOf(region.number()),
              region.name(),
              number(region.area()),
              String.valueOf(region.faces()),
              number(region.boundaryLength()),
              Measures.volume(verdict).map(Terminal::number).orElse("none"),
              Measures.isSolid(verdict) ? "yes" : "no"));
    }
    return rows;
  }

  private JsonObject json(Region region, Map<Part, Path> fileOf) {
    Part part = part(region);
    return new JsonObject()
        .with("index", region.index())
        .with("number", region.number())
        .with("name", region.name())
        .with("color", region.label().withColor(RegionColors.of(region)).colorText())
        .with("area", region.area())
        .with("faces", region.faces())
        .with("boundaryLength", region.boundaryLength())
        .with("cutLength", region.cutLength())
        .with("part", part.regions().get(0).index())
        .withAll(Measures.json(verdict(part)))
        .with("file", fileOf.get(part));
  }

  private Part part(Region region) {
    return Objects.requireNonNull(partOf.get(region));
  }

  /** A part whose border stays open is no solid, and need not be built to tell. */
  private Optional<Solidity> verdict(Part part) {
    boolean mayBeClosed = makesSolids || part.regions().get(0).boundaryLength() == 0;
    if (mayBeClosed && !verdicts.containsKey(part)) {
      build(part);
    }
    return verdicts.getOrDefault(part, Optional.empty());
  }
}
