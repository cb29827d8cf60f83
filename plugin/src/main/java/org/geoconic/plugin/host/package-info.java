/**
 * Curves and cuts for a host toolkit, in the host's own types and numbering. Each subpackage adapts
 * one toolkit, which is an optional dependency; extend {@link org.geoconic.plugin.host.Host} to
 * adapt another.
 */
@NullMarked
package org.geoconic.plugin.host;

import org.jspecify.annotations.NullMarked;
