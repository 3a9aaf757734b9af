/** Displays on the Pi4J objects that a program already holds. */
@NullMarked
package org.panel2d.pi4j;

import org.jspecify.annotations.NullMarked;
