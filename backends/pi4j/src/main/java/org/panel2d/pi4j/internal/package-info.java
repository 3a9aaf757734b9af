/** Ports on Pi4J objects. */
@NullMarked
package org.panel2d.pi4j.internal;

import org.jspecify.annotations.NullMarked;
