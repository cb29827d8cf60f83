/** What the adapters share. Not part of the API. */
@NullMarked
package org.geoconic.plugin.host.internal;

import org.jspecify.annotations.NullMarked;
