/**
 * What an offset needs to know of each kind of surface: the distance from a curve, and its sides.
 */
@NullMarked
package org.geoconic.plugin.curve.internal.offset;

import org.jspecify.annotations.NullMarked;
