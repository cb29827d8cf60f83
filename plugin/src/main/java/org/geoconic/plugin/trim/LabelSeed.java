package org.geoconic.plugin.trim;

/**
 * A point that gives its label to the region round it.
 *
 * @param point anywhere in the region
 * @param label the region's number, and perhaps its name and colour
 * @param <P> a point
 */
public record LabelSeed<P>(P point, RegionLabel label) {}
