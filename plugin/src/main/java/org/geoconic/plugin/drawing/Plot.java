package org.geoconic.plugin.drawing;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/**
 * Graphs on one pair of labelled axes.
 *
 * @param xLabel what runs to the right
 * @param yLabel what runs upward
 * @param graphs the graphs, from the bottom up
 */
public record Plot(String xLabel, String yLabel, List<Graph> graphs) {
  /** Copies the list. */
  public Plot {
    graphs = List.copyOf(graphs);
  }

  /**
   * One line of a plot.
   *
   * @param label its name in the legend; an empty one is left out
   * @param color the colour, as {@code 0xAARRGGBB}
   * @param points the values, joined in order
   */
  public record Graph(String label, int color, List<Vector2D> points) {
    /**
     * Copies the list.
     *
     * @throws IllegalArgumentException if a value is not finite
     */
    public Graph {
      points = List.copyOf(points);
      if (!points.stream().allMatch(Vector2D::isFinite)) {
        throw new IllegalArgumentException("the graph '" + label + "' is not finite");
      }
    }
  }
}
