/** Buttons, encoders, touch chips and evdev devices, read through ports; and touch calibration. */
@NullMarked
package org.panel2d.drivers.input;

import org.jspecify.annotations.NullMarked;
