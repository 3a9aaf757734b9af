/** A panel as the rest of panel2d sees it: its geometry, its pixels and what sending them costs. */
@NullMarked
package org.panel2d.panel;

import org.jspecify.annotations.NullMarked;
