/** The bundled fonts, which draw the same on every machine. */
@NullMarked
package org.panel2d.fonts;

import org.jspecify.annotations.NullMarked;
