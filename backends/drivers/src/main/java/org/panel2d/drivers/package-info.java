/** Opens the catalogue's panels on ports that a program made itself. */
@NullMarked
package org.panel2d.drivers;

import org.jspecify.annotations.NullMarked;
