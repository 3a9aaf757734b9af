/** Runs Swing and AWT programs on a panel, with no display server. */
@NullMarked
package org.panel2d.awt;

import org.jspecify.annotations.NullMarked;
