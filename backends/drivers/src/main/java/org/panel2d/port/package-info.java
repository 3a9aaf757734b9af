/**
 * The lowest layer: bytes, pin levels and time, as Linux, Pi4J or the simulator provide them. A
 * call that fails throws {@link org.panel2d.panel.PanelException} with the cause and the cure.
 */
@NullMarked
package org.panel2d.port;

import org.jspecify.annotations.NullMarked;
