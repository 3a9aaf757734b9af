/** Puts a chip, its bus, its backlight and its input devices together. Not API. */
@NullMarked
package org.panel2d.drivers.backend;

import org.jspecify.annotations.NullMarked;
