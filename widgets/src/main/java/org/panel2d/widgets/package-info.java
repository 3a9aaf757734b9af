/**
 * Widgets for small panels. Open a {@link org.panel2d.widgets.Screen} on a display, and show it a
 * tree of them.
 */
@NullMarked
package org.panel2d.widgets;

import org.jspecify.annotations.NullMarked;
