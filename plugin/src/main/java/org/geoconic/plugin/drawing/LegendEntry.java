package org.geoconic.plugin.drawing;

/**
 * One line of a picture's legend.
 *
 * @param label what the colour stands for; any text
 * @param color the colour, as {@code 0xAARRGGBB}
 */
public record LegendEntry(String label, int color) {}
