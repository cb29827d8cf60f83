/**
 * Conics and Bézier curves, after "Geodesic conic subdivision curves on surfaces" by Estrada
 * Sarlabous, Hernández Mederos, Martínez Morera, Velho and López Gil. Each arc refines by itself.
 */
@NullMarked
package org.geoconic.plugin.scheme.internal.bezier;

import org.jspecify.annotations.NullMarked;
