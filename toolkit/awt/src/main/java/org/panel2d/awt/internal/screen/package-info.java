/** The screen as Java2D sees it, and the way of a frame to the glass. Not API. */
@NullMarked
package org.panel2d.awt.internal.screen;

import org.jspecify.annotations.NullMarked;
