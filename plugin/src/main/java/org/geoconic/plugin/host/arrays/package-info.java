/** The adapters for plain arrays and NIO buffers, which need no other library. */
@NullMarked
package org.geoconic.plugin.host.arrays;

import org.jspecify.annotations.NullMarked;
