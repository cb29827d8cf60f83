/** What the window and the pictures share. Not part of the API. */
@NullMarked
package org.geoconic.render.internal;

import org.jspecify.annotations.NullMarked;
