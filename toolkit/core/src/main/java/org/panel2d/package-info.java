/** Where a program starts: open a {@link org.panel2d.Display} and draw on it with Java2D. */
@NullMarked
package org.panel2d;

import org.jspecify.annotations.NullMarked;
