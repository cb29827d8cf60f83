/**
 * Cuts a mesh along curves: {@link org.geoconic.plugin.trim.Trim} keeps some of it, and {@link
 * org.geoconic.plugin.trim.Segmentation} splits it into regions.
 */
@NullMarked
package org.geoconic.plugin.trim;

import org.jspecify.annotations.NullMarked;
