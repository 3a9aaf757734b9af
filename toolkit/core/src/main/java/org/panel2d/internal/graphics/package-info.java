/** The panel as a Java2D device. Not API. */
@NullMarked
package org.panel2d.internal.graphics;

import org.jspecify.annotations.NullMarked;
