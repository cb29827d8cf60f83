package org.geoconic.plugin.find;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.find.internal.cells.CellGraph;
import org.geoconic.plugin.find.internal.outline.CreasedFaces;
import org.geoconic.plugin.find.internal.outline.DrawnBorders;
import org.geoconic.plugin.find.internal.outline.HalfLevel;
import org.geoconic.plugin.find.internal.outline.Tracing;
import org.geoconic.plugin.find.internal.part.Pins;
import org.geoconic.plugin.find.internal.part.Ranking;
import org.geoconic.plugin.find.internal.part.Terrain;

/**
 * Outlines the part of a mesh that holds a point: a finger, a tooth, a handle, or a CAD face
 * between its creases. Make one for a mesh and keep it. Immutable, and safe to share between
 * threads.
 *
 * <p>A point on a triangle that the mesh does not have, or a curve on another mesh, throws {@link
 * IllegalArgumentException}. An interrupt ends any method with {@link
 * java.util.concurrent.CancellationException}.
 */
public final class PartFinder {
  private final MeshSurface surface;
  private final CellGraph graph;
  private final Terrain terrain;
  private final CreasedFaces creased;

  /** A choice before curves beside it are heeded. A CAD face has triangles; any other has none. */
  private record Choice(BitSet cells, BitSet triangles, double score, double price) {}

  private PartFinder(MeshSurface surface) {
    this.surface = surface;
    TriangleMesh mesh = surface.mesh();
    Lazy<CreasedFaces> creases = Parallel.ahead(mesh.faceCount(), () -> new CreasedFaces(mesh));
    this.graph = new CellGraph(mesh);
    this.terrain = new Terrain(graph);
    this.creased = creases.get();
  }

  /** Prepares a mesh, in time about proportional to its size. */
  public static PartFinder of(MeshSurface surface) {
    return new PartFinder(surface);
  }

  /**
   * Returns the best choice for a click.
   *
   * @throws NoAnswerException if the point is in no part, as on a sphere or a plane
   */
  public FoundPart around(MeshPoint click) {
    return aroundEach(List.of(click), 1, List.of()).get(0);
  }

  /**
   * Returns a few parts that agree with the hints, best first: a finger, the hand, the arm. The
   * list is empty if there is no part.
   *
   * @throws IllegalArgumentException if a point inside and one outside are too near to tell apart
   */
  public List<FoundPart> choices(PartHints hints) {
    DrawnBorders drawn = drawn(hints.curves());
    List<FoundPart> parts = new ArrayList<>();
    List<BitSet> seen = new ArrayList<>();
    for (Choice choice : search(hints)) {
      // Choices that differ only beyond a curve are one.
      BitSet reached = drawn.reached(choice.cells, hints.inside().get(0));
      if (!choice.triangles.isEmpty() || seen.stream().noneMatch(old -> isSame(old, reached))) {
        seen.add(reached);
        parts.add(outline(choice, hints, drawn));
      }
    }
    return List.copyOf(parts);
  }

  /**
   * Returns a part for each click. Neighbours share one curve, so their outlines are cut along
   * together, and with the curves given here. Two clicks that would give the same part divide it.
   *
   * @param choice which of each click's choices to take, counted from 1
   * @param beside curves as in {@link PartHints#beside}
   * @throws IllegalArgumentException if the choice is below 1, or two clicks are at one place
   * @throws NoAnswerException if a click is in no part, or has fewer choices
   */
  public List<FoundPart> aroundEach(
      List<MeshPoint> clicks, int choice, List<Curve<MeshPoint>> beside) {
    if (choice < 1) {
      throw new IllegalArgumentException("choices are counted from 1, so there is no " + choice);
    }
    List<Choice> alone = clicks.stream().map(click -> nth(PartHints.at(click), choice)).toList();
    List<Integer> smallestFirst =
        IntStream.range(0, clicks.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> graph.area(alone.get(i).cells)))
            .toList();
    List<Curve<MeshPoint>> curves = new ArrayList<>(beside);
    var parts = new TreeMap<Integer, FoundPart>();
    for (int i : smallestFirst) {
      PartHints hints = PartHints.at(clicks.get(i));
      for (int other = 0; other < clicks.size(); other++) {
        // A smaller part within this one has its outline already, and is cut out by it.
        if (other != i && !parts.containsKey(other) && holds(alone.get(i), clicks.get(other))) {
          hints = hints.withOutside(clicks.get(other));
        }
      }
      Choice chosen = hints.outside().isEmpty() ? alone.get(i) : nth(hints, 1);
      FoundPart part = outline(chosen, hints, drawn(curves));
      parts.put(i, part);
      if (parts.size() < clicks.size()) {
        part.outline().forEach(sketch -> curves.add(sketch.solve(surface)));
      }
    }
    return List.copyOf(parts.values());
  }

  private Choice nth(PartHints hints, int choice) {
    List<Choice> all = search(hints);
    String place = MeshPoints.describe(surface.mesh(), hints.inside().get(0));
    if (all.isEmpty()) {
      throw new NoAnswerException(
          "there is no part round %s: no neck, valley or crease sets one off".formatted(place));
    }
    if (all.size() < choice) {
      throw new NoAnswerException(
          "there is no choice %s round %s, which has %s"
              .formatted(choice, place, Rounding.count(all.size(), "choice")));
    }
    return all.get(choice - 1);
  }

  private List<Choice> search(PartHints hints) {
    List<Choice> choices = new ArrayList<>();
    for (Ranking.Proposal proposal : Ranking.around(terrain, pins(hints))) {
      choices.add(new Choice(proposal.cells(), new BitSet(), proposal.score(), proposal.price()));
    }
    for (CreasedFaces.CadFace face : creased.around(triangle(hints.inside().get(0)))) {
      BitSet cells = graph.cellsOf(face.triangles());
      var exact = new Choice(cells, face.triangles(), face.score(), 0);
      if (hints.inside().stream().allMatch(point -> holds(exact, point))
          && hints.outside().stream().noneMatch(point -> holds(exact, point))) {
        // A part that is this face gives way to it, since the face is exact.
        List<Choice> rough =
            choices.stream()
                .filter(
                    old ->
                        old.triangles.isEmpty()
                            && Ranking.overlap(graph, old.cells, cells) >= Ranking.SAME_PART)
                .toList();
        choices.removeAll(rough);
        double score = rough.stream().mapToDouble(Choice::score).reduce(face.score(), Math::max);
        choices.add(new Choice(cells, face.triangles(), score, 0));
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::score).reversed());
    return choices;
  }

  private FoundPart outline(Choice choice, PartHints hints, DrawnBorders drawn) {
    MeshPoint click = hints.inside().get(0);
    if (!choice.triangles.isEmpty()) {
      // Two faces run along the very same edges, which leaves nothing between them.
      return new FoundPart(
          new MeshPoint(triangle(click), 1, 1, 1),
          choice.score,
          creased.area(choice.triangles),
          0,
          () -> Tracing.exact(surface, creased.borders(choice.triangles)));
    }
    BitSet reached = drawn.reached(choice.cells, click);
    MeshPoint inside = reached.isEmpty() ? click : graph.middleOf(reached);
    List<MeshPoint> spared =
        Stream.of(List.of(inside), hints.inside(), hints.outside()).flatMap(List::stream).toList();
    return new FoundPart(
        inside,
        choice.score,
        graph.area(reached) * meshArea(),
        hints.inside().stream().skip(1).filter(point -> !reached.get(graph.under(point))).count()
            + hints.outside().stream().filter(point -> reached.get(graph.under(point))).count(),
        () ->
            Tracing.smooth(
                surface,
                HalfLevel.round(graph, choice.cells, spared).stream()
                    .flatMap(contour -> drawn.unshared(contour, reached).stream())
                    .map(contour -> contour.sparing(surface.mesh(), spared))
                    .toList(),
                CellGraph.SPACING * graph.facets().unit(),
                choice.price));
  }

  private Pins pins(PartHints hints) {
    var inside = new BitSet();
    var outside = new BitSet();
    hints.inside().forEach(point -> inside.set(graph.under(point)));
    for (MeshPoint point : hints.outside()) {
      outside.set(graph.under(point));
      if (outside.intersects(graph.grown(inside))) {
        throw new IllegalArgumentException(
            "the point on %s is too near one inside the part to be outside it"
                .formatted(MeshPoints.describe(surface.mesh(), point)));
      }
    }
    return new Pins(graph.under(hints.inside().get(0)), inside, outside);
  }

  private DrawnBorders drawn(List<Curve<MeshPoint>> curves) {
    for (Curve<MeshPoint> curve : curves) {
      if (!(curve.surface() instanceof MeshSurface own && own.mesh().equals(surface.mesh()))) {
        throw new IllegalArgumentException("a curve beside the part lies on another mesh");
      }
    }
    return new DrawnBorders(graph, curves.stream().map(Curve::polyline).toList());
  }

  private boolean holds(Choice choice, MeshPoint point) {
    return choice.triangles.isEmpty()
        ? choice.cells.get(graph.under(point))
        : choice.triangles.get(triangle(point));
  }

  private boolean isSame(BitSet cells, BitSet others) {
    return Ranking.overlap(graph, cells, others) >= Ranking.SAME_CHOICE;
  }

  private int triangle(MeshPoint point) {
    return MeshPoints.onSurface(surface.mesh(), point).face();
  }

  private double meshArea() {
    return graph.facets().unit() * graph.facets().unit();
  }
}
