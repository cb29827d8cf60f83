package org.geoconic.mesh.solid.internal.cap;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;
import static org.geoconic.mesh.internal.Topology.previous;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.exact.Crossings;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.sheet.Room;
import org.geoconic.mesh.solid.internal.sheet.Settling;
import org.geoconic.mesh.solid.internal.sheet.Sheet;
import org.geoconic.mesh.solid.internal.sheet.Skin;
import org.geoconic.mesh.solid.internal.sheet.SunkenCopy;
import org.geoconic.mesh.solid.internal.sheet.Surroundings;

/**
 * Closes rims with caps that lie in the material and cross neither the skin nor each other. The
 * largest goes first, since a smaller one can always keep nearer to the skin. Each rim gets the
 * plainest cap that fits; if none does, the test for a solid says where it crosses.
 */
public final class Caps {
  /** A film is in the material where it is deeper than this share of its rim's radius. */
  private static final double BURIED = 0.02;

  private static final int SAMPLES = 32;

  /** A film starts near its final shape, and a copy of the skin far from it. */
  private static final int ROUNDS_FOR_FILM = 3;

  private static final int ROUNDS_FOR_COPY = 12;

  private final Skin skin;
  private final Surroundings surroundings;
  private final Walls walls;
  private final BiPredicate<Rim, Rim> mayJoin;

  /** The edges in use that leave a rim. A cap that used one again would make it non-manifold. */
  private final Set<Span> taken = new HashSet<>();

  private Caps(Skin skin, List<Rim> rims, BiPredicate<Rim, Rim> mayJoin) {
    this.skin = skin;
    this.surroundings = new Surroundings(skin, Rim.points(rims));
    this.walls = new Walls(surroundings, rims);
    this.mayJoin = mayJoin;
    Rim.halfedges(rims).forEach(this::takeEdgesAtTail);
  }

  /**
   * Returns caps that together close every rim. A cap may have a rim turned to its other side.
   *
   * @param mayJoin tells whether the fronts of two rims may bound one solid
   */
  public static List<Cap> over(Skin skin, List<Rim> rims, BiPredicate<Rim, Rim> mayJoin) {
    return rims.isEmpty() ? List.of() : new Caps(skin, rims, mayJoin).closeAll(rims, true);
  }

  /** Returns films without regard to what they touch, for the lips of a slit, which coincide. */
  public static List<Cap> films(Skin skin, List<Rim> rims, BiPredicate<Rim, Rim> mayJoin) {
    return rims.isEmpty() ? List.of() : new Caps(skin, rims, mayJoin).closeAll(rims, false);
  }

  private List<Cap> closeAll(List<Rim> all, boolean fitted) {
    var open = new ArrayList<>(all);
    open.sort(Comparator.comparingDouble(rim -> -rim.area().norm()));
    var caps = new ArrayList<Cap>();
    while (!open.isEmpty()) {
      Cancellation.check();
      var group = new ArrayList<>(List.of(open.remove(0)));
      List<Rim> partners = gather(group, open, fitted);
      Optional<Cap> joined =
          partners.isEmpty() ? Optional.empty() : fitted ? join(group) : Optional.of(film(group));
      if (joined.isPresent()) {
        open.removeAll(partners);
      }
      Cap cap = joined.orElseGet(() -> fitted ? alone(group.get(0)) : film(group.subList(0, 1)));
      caps.add(cap);
      surroundings.add(cap.triangles());
      taken.addAll(cap.chords());
    }
    return caps;
  }

  /** Adds the rims that may share a cap with a group's first, and returns them as they were. */
  private List<Rim> gather(List<Rim> group, List<Rim> open, boolean acrossWalls) {
    Rim outer = group.get(0);
    var partners = new ArrayList<Rim>();
    for (Rim other : open) {
      boolean opposed = other.area().dot(outer.area()) < 0;
      if (walls.isNear(outer, other) && (opposed || other.isTwoSided(skin))) {
        Rim inner = opposed ? other : other.turned(skin);
        if (mayJoin.test(outer, inner)
            && (walls.isHole(inner, group) || (acrossWalls && walls.isAcrossWall(inner, group)))) {
          group.add(inner);
          partners.add(other);
        }
      }
    }
    return partners;
  }

  /** Joins rims unless each can be closed alone, as those of a slice or of two dents can. */
  private Optional<Cap> join(List<Rim> group) {
    Room room = room(group);
    Optional<Cap> ring = CapLayout.projected(group).map(this::film);
    boolean level = group.size() > 2 || walls.isHole(group.get(1), group.subList(0, 1));
    if (level && ring.filter(cap -> room.admits(cap.triangles())).isPresent()) {
      return ring;
    }
    List<Cap> discs = group.stream().map(rim -> film(List.of(rim))).toList();
    if (discs.stream().allMatch(this::isBuried) || fitTogether(discs)) {
      return Optional.empty();
    }
    Optional<Cap> start =
        group.size() == 2
            ? Optional.of(Loft.between(group.get(0), group.get(1)))
            : ring.or(() -> CapLayout.squeezed(group).map(this::film));
    return start.flatMap(cap -> fit(cap, room));
  }

  private Cap alone(Rim rim) {
    Cap film = film(List.of(rim));
    Room room = room(film.rims());
    return fit(film, room).orElseGet(() -> leastCrossing(film, room));
  }

  /** One flaw of a scan at the rim is no reason to cut through the skin everywhere else. */
  private static Cap leastCrossing(Cap film, Room room) {
    return new Cap(film.rims(), Settling.leastCrossing(film.triangles(), room, ROUNDS_FOR_FILM));
  }

  private Optional<Cap> fit(Cap plain, Room room) {
    if (room.admits(plain.triangles())) {
      return Optional.of(plain);
    }
    if (room.isHopeless()) {
      return Optional.empty();
    }
    double area = plain.triangles().area();
    var sheet = new Sheet(plain.triangles(), Rim.halfedges(plain.rims()).size());
    return Settling.of(sheet, room, area, ROUNDS_FOR_FILM)
        .or(() -> SunkenCopy.in(room).flatMap(copy -> fit(copy, room, area)))
        .map(triangles -> new Cap(plain.rims(), triangles));
  }

  private static Optional<Soup> fit(SunkenCopy copy, Room room, double area) {
    return Settling.of(copy.rough(), room, area, ROUNDS_FOR_COPY).or(copy::fitted);
  }

  private boolean fitTogether(List<Cap> discs) {
    return discs.stream().allMatch(disc -> room(disc.rims()).admits(disc.triangles()))
        && IntStream.range(1, discs.size())
            .noneMatch(i -> Crossings.isAny(discs.get(0).triangles(), discs.get(i).triangles()));
  }

  /** Tells whether most of a disc lies in the material. */
  private boolean isBuried(Cap disc) {
    Room room = room(disc.rims());
    Soup faces = disc.triangles();
    double least = BURIED * disc.rims().get(0).radius();
    double balance =
        IntStream.range(0, SAMPLES)
            .map(i -> (int) ((long) i * faces.faceCount() / SAMPLES))
            .mapToDouble(f -> faces.area(f) * (room.isDeeper(faces.centre(f), least) ? 1 : -1))
            .sum();
    return balance > 0;
  }

  private Room room(List<Rim> rims) {
    return new Room(surroundings, Rim.halfedges(rims));
  }

  private Cap film(List<Rim> group) {
    return film(CapLayout.of(group));
  }

  private Cap film(CapLayout layout) {
    return Membrane.over(layout, taken);
  }

  private void takeEdgesAtTail(int start) {
    Soup faces = skin.triangles();
    int h = start;
    while (skin.twin(h) != NONE && next(skin.twin(h)) != start) {
      h = next(skin.twin(h));
    }
    int first = h;
    do {
      taken.add(Span.of(faces.corner(h), faces.corner(next(h))));
      h = skin.twin(previous(h));
    } while (h != NONE && h != first);
  }
}
