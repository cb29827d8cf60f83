/**
 * The window's loop, which joins the packages below. Each of those uses only the ones before it:
 * {@code display}, {@code gl}, {@code gui}, {@code dialogs}, {@code files}, {@code actions}, {@code
 * panels}.
 */
@NullMarked
package org.geoconic.render.window.internal;

import org.jspecify.annotations.NullMarked;
