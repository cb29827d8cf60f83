package org.geoconic.mesh.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.fill.BorderLoop;
import org.geoconic.mesh.solid.internal.fill.HoleFiller;
import org.geoconic.mesh.solid.internal.fill.Opening;

/**
 * A mesh whose holes are closed with <em>patches</em>, which continue the slope of the surface
 * round them in triangles of the same size. Immutable.
 *
 * <p>The source's vertices and faces keep their numbers and places, so each of its points is a
 * point of the filled mesh too. The patches come last, and {@link
 * org.geoconic.mesh.Provenance#isPatch} knows them after any number of cuts.
 */
public final class Filling {
  private static final int MOST_NAMED = 3;

  private final TriangleMesh source;
  private final TriangleMesh mesh;
  private final List<Border> filled = new ArrayList<>();
  private final List<Border> leftOpen = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private Filling(TriangleMesh source, Predicate<Border> choice) {
    Topology topology = Topology.of(source);
    var chosen = new ArrayList<Opening>();
    for (Opening opening : Opening.of(topology)) {
      Border border = border(topology, opening);
      if (choice.test(border)) {
        chosen.add(opening);
        filled.add(border);
      } else {
        leftOpen.add(border);
      }
    }
    HoleFiller.Outcome outcome = HoleFiller.fill(source, chosen);
    List<Border> failed = borders(topology, outcome.unfilled());
    warn(
        "filled only holes, not the surface's own edge, and so left open",
        "outer border",
        leftOpen.stream().filter(Border::isOuter).toList());
    warn("found no patch that fits round the islands of", "hole", failed);
    warn(
        "found no patch that stays clear of the surface for",
        "hole",
        borders(topology, outcome.tangled()));
    filled.removeAll(failed);
    leftOpen.addAll(failed);
    this.source = source;
    this.mesh = outcome.mesh();
  }

  /**
   * Fills every hole, and leaves each {@linkplain Border outer border} open with a warning.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Filling of(TriangleMesh mesh) {
    return of(mesh, border -> !border.isOuter());
  }

  /**
   * Fills the borders that pass a test, outer or not.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Filling of(TriangleMesh mesh, Predicate<Border> choice) {
    return new Filling(mesh, choice);
  }

  /** Returns the mesh as it was before. */
  public TriangleMesh source() {
    return source;
  }

  /** Returns the filled mesh, which is the source itself if nothing was filled. */
  public TriangleMesh mesh() {
    return mesh;
  }

  /** Returns the borders that were closed, largest first, in the order of their patches. */
  public List<Border> filled() {
    return List.copyOf(filled);
  }

  /** Returns the borders that are still open. */
  public List<Border> leftOpen() {
    return List.copyOf(leftOpen);
  }

  /** Returns a phrase for people about each doubt; the wording is not fixed. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void warn(String what, String noun, List<Border> borders) {
    if (!borders.isEmpty()) {
      String places =
          borders.stream()
              .limit(MOST_NAMED)
              .map(b -> Rounding.text(b.length(), 3) + " long, through v" + b.vertices().get(0))
              .collect(Collectors.joining("; ", "", borders.size() > MOST_NAMED ? "; ..." : ""));
      warnings.add("%s %s (%s)".formatted(what, Rounding.count(borders.size(), noun), places));
    }
  }

  private static List<Border> borders(Topology topology, List<Opening> openings) {
    return openings.stream().map(opening -> border(topology, opening)).toList();
  }

  private static Border border(Topology topology, Opening opening) {
    BorderLoop loop = opening.border();
    return new Border(
        loop.rim().halfedges().stream().map(topology::vertex).toList(),
        loop.length(),
        loop.area(),
        opening.loops().size() - 1,
        opening.isOuter());
  }
}
