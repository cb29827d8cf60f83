package org.geoconic.cli.option;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Schemes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scheme and its settings. */
final class StyleOptions {
  @Option(
      names = "--closed",
      order = 20,
      description = "Join the last point to the first, in every curve.")
  boolean closed;

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      split = ",",
      hideParamSyntax = true,
      completionCandidates = SchemeNames.class,
      order = 21,
      description = "The scheme (default: conic-spline); see 'geoconic schemes'. Several: a,b,c.")
  List<String> schemes = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "W...",
      hideParamSyntax = true,
      parameterConsumer = Words.class,
      order = 22,
      description = "One weight for all segments, or one each. Larger ones hug the polygon.")
  List<List<String>> weights = List.of();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      order = 23,
      description = "Set a parameter of the scheme; a list is 1,3,2. Repeatable.")
  List<String> parameters = new ArrayList<>();

  @Option(
      names = "--corners",
      paramLabel = "I,J",
      split = ",",
      hideParamSyntax = true,
      order = 23,
      description = "Make these points sharp, counted from 0.")
  int[] corners = {};

  @Option(
      names = "--straight",
      paramLabel = "I,J",
      split = ",",
      hideParamSyntax = true,
      order = 23,
      description = "Make these edges shortest paths. Edge 0 runs from point 0 to point 1.")
  int[] straight = {};

  @Option(
      names = "--follow",
      paramLabel = "FEATURE",
      order = 23,
      description = "Pass through the points, and between them along a valley, ridge or crease.")
  @Nullable Feature follow;

  @Option(
      names = "--offset",
      paramLabel = "D",
      split = ",",
      hideParamSyntax = true,
      order = 23,
      description =
          "Take the curve at this distance: round the smaller side of a loop, or to the left."
              + " 0,2 gives the curve and its offset.")
  double[] offsets = {};

  @Option(names = "--levels", paramLabel = "N", order = 24, description = "Refine N times.")
  @Nullable Integer levels;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 25,
      description = "Refine to within this distance (default: until smooth to the eye).")
  @Nullable Double tolerance;

  @Option(names = "--exact", order = 26, description = "Use globally shortest paths throughout.")
  boolean exact;

  /** Tells whether an option was given that sets the shape that a curve's points give it. */
  boolean setsShape() {
    return !schemes.isEmpty()
        || !weights.isEmpty()
        || !parameters.isEmpty()
        || corners.length > 0
        || straight.length > 0
        || follow != null;
  }

  /** Returns one style for each scheme. Each takes the parameters that it knows. */
  List<CurveStyle> styles() {
    List<Scheme> chosen =
        (schemes.isEmpty() ? List.of(Schemes.DEFAULT) : schemes)
            .stream().map(Schemes::named).toList();
    List<CurveStyle> styles = new ArrayList<>();
    for (Scheme scheme : chosen) {
      CurveStyle style = CurveStyle.DEFAULT.withScheme(scheme.name()).withClosed(closed);
      for (var argument : arguments().entrySet()) {
        String name = argument.getKey();
        // A name that no scheme knows is passed on too, to be refused with those that are known.
        if (knows(scheme, name) || chosen.stream().noneMatch(other -> knows(other, name))) {
          style = style.withParameter(name, argument.getValue());
        }
      }
      styles.add(adjusted(withMarks(style)));
    }
    return styles;
  }

  /** Applies the options that suit any curve: its offsets, and how accurately it is solved. */
  CurveStyle adjusted(CurveStyle style) {
    if (levels != null && tolerance != null) {
      throw new IllegalArgumentException("give either --levels or --tolerance, not both");
    }
    CurveStyle moved = offsets.length == 0 ? style : style.withOffsets(offsets);
    CurveStyle solved = exact ? moved.withExact(true) : moved;
    if (levels != null) {
      return solved.withLevels(levels);
    }
    return tolerance == null ? solved : solved.withTolerance(tolerance);
  }

  private CurveStyle withMarks(CurveStyle style) {
    CurveStyle following =
        follow == null ? style : style.withEveryEdge(EdgeKind.valueOf(follow.name()));
    return following.withEdges(EdgeKind.STRAIGHT, straight).withCorners(corners);
  }

  private Map<String, String> arguments() {
    Map<String, String> arguments = new LinkedHashMap<>();
    if (!weights.isEmpty()) {
      arguments.put("weights", String.join(",", Words.all(weights)));
    }
    for (String parameter : parameters) {
      String[] parts = parameter.split("=", 2);
      if (parts.length < 2) {
        throw new IllegalArgumentException("--param takes NAME=VALUE, not '" + parameter + "'");
      }
      if (arguments.put(parts[0], parts[1]) != null) {
        throw new IllegalArgumentException("the parameter " + parts[0] + " is given twice");
      }
    }
    return arguments;
  }

  private static boolean knows(Scheme scheme, String name) {
    return scheme.parameters().stream().anyMatch(parameter -> parameter.name().equals(name));
  }

  /** The kinds of edge that follow something. */
  enum Feature {
    VALLEY,
    RIDGE,
    CREASE
  }

  /** The names that the shell completes. */
  static final class SchemeNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Schemes.all().stream().map(Scheme::name).iterator();
    }
  }
}
