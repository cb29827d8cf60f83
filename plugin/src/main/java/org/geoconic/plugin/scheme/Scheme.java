package org.geoconic.plugin.scheme;

import java.util.List;

/**
 * A rule that refines a control polygon into a curve, with its own description.
 *
 * <p>To add one, extend this class, give it a public constructor without arguments, and register it
 * as a {@link java.util.ServiceLoader} provider of {@code Scheme}. It must be immutable, and give
 * the same output for the same input.
 */
public abstract class Scheme {
  private final String name;
  private final Family family;
  private final String smoothness;
  private final String summary;
  private final List<Parameter> parameters;

  /** Describes the scheme; see the methods of the same names. */
  protected Scheme(
      String name, Family family, String smoothness, String summary, Parameter... parameters) {
    this.name = name;
    this.family = family;
    this.smoothness = smoothness;
    this.summary = summary;
    this.parameters = List.of(parameters);
  }

  /** Returns the name that users type, such as {@code six-point}. */
  public final String name() {
    return name;
  }

  /** Returns the group that it is listed in. */
  public final Family family() {
    return family;
  }

  /** Returns the smoothness of the limit curve on the plane, such as {@code C2} or {@code G1}. */
  public final String smoothness() {
    return smoothness;
  }

  /** Returns one line that says what it draws. */
  public final String summary() {
    return summary;
  }

  /** Returns its parameters, in the order to show them. */
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** Tells whether, with its defaults, the curve passes through every control point. */
  public boolean isInterpolating() {
    return family == Family.INTERPOLATING;
  }

  /** Returns the numbers of control points that it takes: by default, three or more. */
  public PointCounts pointCounts(Arguments arguments, boolean closed) {
    return PointCounts.atLeast(3);
  }

  /**
   * Returns level 0: one stage for the whole curve, or open pieces in order that refine apart. The
   * caller has checked the number of points, and each argument's range and length.
   *
   * @throws IllegalArgumentException if the arguments do not go together
   */
  public abstract <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments);

  /**
   * Returns level 0 of the stretch between two sharp points or open ends, as open pieces in order.
   * The caller leads the curve on to a sharp point that the pieces stop short of.
   *
   * <p>By default it is the open curve of those points, with the list values that belong to them.
   * If that takes more points, the two outer edges are divided.
   *
   * @param control the whole control polygon, which the arguments are written for
   * @param first the vertex to start from
   * @param last the vertex to end at, two or more further on; it may count past a closed end
   */
  public <P> List<Stage<P>> startBetween(
      Polygon<P> control, Arguments arguments, int first, int last) {
    return OpenPart.start(this, control, arguments, first, last);
  }

  /** Returns one arc for each of its {@code weights}, if it is made of conics; else none. */
  public <P> List<ConicArc<P>> conicArcs(Polygon<P> control, Arguments arguments) {
    return List.of();
  }

  @Override
  public final String toString() {
    return name;
  }
}
