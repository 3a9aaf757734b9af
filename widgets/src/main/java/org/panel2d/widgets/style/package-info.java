/** How widgets look: themes, type, icons, and the pen that paints with them. */
@NullMarked
package org.panel2d.widgets.style;

import org.jspecify.annotations.NullMarked;
