/**
 * Corner cutting: every edge keeps only its middle part. The schemes share one step and differ in
 * their cut ratios. The G2 schemes are from "Curvature continuous corner cutting" by Hormann and
 * Mancinelli.
 */
@NullMarked
package org.geoconic.plugin.scheme.internal.cutting;

import org.jspecify.annotations.NullMarked;
