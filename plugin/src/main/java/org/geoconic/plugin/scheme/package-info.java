/**
 * Subdivision schemes: how they describe themselves, and the tools to write one.
 *
 * <p>A {@link org.geoconic.plugin.scheme.Scheme} turns a control {@link
 * org.geoconic.plugin.scheme.Polygon} into {@link org.geoconic.plugin.scheme.Stage}s, each of which
 * knows the next. It names new points by averaging old ones, and the polygon finds the geodesics,
 * so one rule serves every surface. The built-in schemes use nothing but this package's public
 * types.
 */
@NullMarked
package org.geoconic.plugin.scheme;

import org.jspecify.annotations.NullMarked;
