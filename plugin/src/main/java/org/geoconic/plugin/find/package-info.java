/**
 * Finds lines to cut along, and proposes them as ordinary curves of few control points. {@link
 * org.geoconic.plugin.find.PartFinder} outlines the part that holds a point.
 */
@NullMarked
package org.geoconic.plugin.find;

import org.jspecify.annotations.NullMarked;
