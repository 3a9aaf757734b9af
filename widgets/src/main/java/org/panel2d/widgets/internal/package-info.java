/** The on-screen keyboard, which the widgets share with the AWT port. */
@NullMarked
package org.panel2d.widgets.internal;

import org.jspecify.annotations.NullMarked;
